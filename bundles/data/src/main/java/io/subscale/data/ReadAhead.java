package io.subscale.data;

import io.subscale.api.mesh.MeshField;
import io.subscale.api.mesh.MeshSeries;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** Once the times of a series are asked for in turn, it reads the next one while the run works. Its user does the locking. */
final class ReadAhead {
    private final MeshSeries series;
    private int expected = -1;
    private int inTurn;
    private @Nullable CompletableFuture<List<MeshField>> coming;

    ReadAhead(MeshSeries series) {
        this.series = series;
    }

    List<MeshField> fields(int index) {
        inTurn = index == expected ? inTurn + 1 : 0;
        List<MeshField> fields = inTurn > 0 && coming != null ? await(coming, index) : series.fields(index);
        expected = index + 1;
        // Two in a row may only enclose one instant, and the last time is in memory.
        coming = inTurn > 1 && expected < series.times().size() - 1
                ? CompletableFuture.supplyAsync(() -> series.fields(index + 1), ReadAhead::start)
                : null;
        return fields;
    }

    private List<MeshField> await(CompletableFuture<List<MeshField>> reading, int index) {
        try {
            return reading.join();
        } catch (CompletionException failed) {
            // The file may have been mended since; if not, this reports the fault.
            return series.fields(index);
        }
    }

    /** A thread of the common pool would be missed in the run's own loops. */
    private static void start(Runnable reading) {
        Thread thread = new Thread(reading, "subscale-read-ahead");
        thread.setDaemon(true);
        thread.start();
    }
}
