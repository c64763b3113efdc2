package io.subscale.cli;

import io.subscale.api.Progress;
import io.subscale.api.engine.Observer;
import io.subscale.api.problem.TimeStepping;
import io.subscale.api.result.ResultWriter;
import io.subscale.api.result.Solution;
import io.subscale.casefile.Case;
import io.subscale.cli.output.OutputFolder;
import io.subscale.engine.plugin.Installed;
import io.subscale.engine.plugin.Kind;
import io.subscale.engine.plugin.Plugins;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a run and writes its files. The writers work side by side, and a frame is written during the next steps. */
final class ResultFiles implements Observer, AutoCloseable {
    private final Progress progress;
    private final int frameInterval;
    private final int lastStep;
    private final ProbeHistory probes;
    private final List<Format> formats = new ArrayList<>();
    private final List<Double> frameTimes = new ArrayList<>();
    private final List<Background> writing = new ArrayList<>();
    /** Null if the case asks for no files. */
    private final @Nullable OutputFolder folder;

    /** Finds the writers and tries the folder, so that neither can fail after the long work. */
    ResultFiles(Case input, Plugins plugins, Path out, Progress progress) {
        this.progress = progress;
        frameInterval = input.frameInterval();
        lastStep = input.problem().time().map(TimeStepping::steps).orElse(0);
        probes = new ProbeHistory(input.problem().probes());
        folder = input.formats().isEmpty() ? null : OutputFolder.open(out);
        if (folder != null) {
            try {
                findFormats(input, plugins, folder);
            } catch (RuntimeException refusal) {
                folder.close();
                throw refusal;
            }
        }
    }

    private void findFormats(Case input, Plugins plugins, OutputFolder into) {
        for (String name : new LinkedHashSet<>(input.formats())) {
            Installed<ResultWriter> writer = plugins.find(Kind.WRITER, name, "output.formats");
            formats.add(new Format(
                    writer,
                    writer.options(input.problem().method()),
                    into,
                    input.title(),
                    CaseArguments.listing(input)));
        }
    }

    @Override
    public void report(String task, double fraction) {
        progress.report(task, fraction);
    }

    @Override
    public void step(int step, Solution frame) {
        if (folder == null) {
            return;
        }
        probes.add(frame);
        probes.saveIfDue(folder);
        if (step == lastStep || step % frameInterval == 0) {
            awaitWriters();
            frameTimes.add(frame.time());
            List<Double> times = List.copyOf(frameTimes);
            for (Format format : formats) {
                writing.add(new Background(() -> format.writeFrame(frame, times)));
            }
        }
    }

    void finish(Solution solution) {
        if (folder == null) {
            return;
        }
        awaitWriters();
        for (Format format : formats) {
            writing.add(new Background(() -> format.writeResult(solution)));
        }
        probes.save(folder);
        for (int done = 0; done < writing.size(); done++) {
            progress.report("writing", (double) done / writing.size());
            writing.get(done).join();
        }
    }

    private void awaitWriters() {
        for (Background writer : writing) {
            writer.join();
        }
        writing.clear();
    }

    List<Path> written() {
        return folder == null ? List.of() : folder.files();
    }

    @Override
    public void close() {
        if (folder != null) {
            folder.close();
        }
    }
}
