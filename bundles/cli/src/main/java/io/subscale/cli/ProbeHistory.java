package io.subscale.cli;

import io.subscale.api.problem.Point;
import io.subscale.api.result.Solution;
import io.subscale.cli.output.OutputFolder;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The probes of an unsteady run at every step, as {@code probes.csv}. */
final class ProbeHistory {
    private static final long LEAST_PAUSE_NANOSECONDS = 500_000_000;
    /** The whole file is written each time, so the pause grows with it. */
    private static final int PAUSE_NANOSECONDS_PER_BYTE = 100;

    private final List<Point> probes;
    private final StringBuilder rows = new StringBuilder();
    private long saved = System.nanoTime();

    ProbeHistory(List<Point> probes) {
        this.probes = probes;
    }

    void add(Solution frame) {
        if (probes.isEmpty()) {
            return;
        }
        if (rows.isEmpty()) {
            rows.append('t');
            for (int number = 1; number <= probes.size(); number++) {
                rows.append(",probe_").append(number);
            }
            rows.append('\n');
        }
        rows.append(frame.time());
        for (Point probe : probes) {
            rows.append(',').append(frame.at(probe.x(), probe.y()));
        }
        rows.append('\n');
    }

    /** Saves now and then, so that a long run can be followed and an interrupted one leaves its history. */
    void saveIfDue(OutputFolder folder) {
        if (System.nanoTime() - saved > LEAST_PAUSE_NANOSECONDS + (long) PAUSE_NANOSECONDS_PER_BYTE * rows.length()) {
            save(folder);
        }
    }

    void save(OutputFolder folder) {
        if (!rows.isEmpty()) {
            folder.write("probes.csv", stream -> stream.write(rows.toString().getBytes(StandardCharsets.US_ASCII)));
            saved = System.nanoTime();
        }
    }
}
