package io.subscale.mesh.vtk;

import io.subscale.api.InputException;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshField;
import io.subscale.api.mesh.MeshSeries;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Makes a series of a file, whether its times are in it or in the files that it lists. */
final class Times {
    /** Reads the pieces of one time. */
    private interface Steps {
        List<Piece> pieces(int index) throws IOException;
    }

    private final List<Double> times;
    private final Steps steps;
    private final Assembly assembly;
    private final List<Long> fingerprint;

    /** The fields of the first time, from when they are checked until they are asked for. */
    private final AtomicReference<@Nullable List<MeshField>> first = new AtomicReference<>();

    private Times(List<Double> times, Steps steps, Dataset last) {
        this.times = times;
        this.steps = steps;
        assembly = Assembly.of(last);
        fingerprint = times.size() > 1 ? last.fingerprint() : List.of();
    }

    static MeshSeries of(Path file) throws IOException {
        Contents contents = Contents.read(file, Contents.LAST, KnownArrays.NONE);
        if (contents.isSeries()) {
            return listed(contents.entries());
        }
        Contents last = contents.entries().isEmpty() ? contents : Contents.gather(contents.entries(), KnownArrays.NONE);
        Dataset dataset = new Dataset(last.pieces());
        return new Times(
                        last.times(),
                        index -> Contents.read(file, index, KnownArrays.NONE).pieces(),
                        dataset)
                .series(dataset)
                .lastByDefault();
    }

    private static MeshSeries listed(List<Entry> entries) throws IOException {
        SortedMap<Double, List<Entry>> byTime = new TreeMap<>();
        for (Entry entry : entries) {
            Contents.checkPresent(entry);
            byTime.computeIfAbsent(entry.time(), time -> new ArrayList<>()).add(entry);
        }
        List<List<Entry>> files = List.copyOf(byTime.values());
        KnownArrays learning = files.size() > 1 ? KnownArrays.learning() : KnownArrays.NONE;
        Dataset last = new Dataset(
                Contents.gather(files.get(files.size() - 1), learning).pieces());
        KnownArrays known = learning.settled();
        Steps steps = index -> Contents.gather(files.get(index), known).pieces();
        Times times = new Times(List.copyOf(byTime.keySet()), steps, last);
        if (files.size() > 1) {
            // A mesh that moves is then refused before a run starts, unless it ends where it began.
            times.first.set(times.fields(0));
        }
        return times.series(last);
    }

    private MeshSeries series(Dataset last) throws IOException {
        Mesh mesh = assembly.mesh();
        List<MeshField> fields = assembly.fields(last);
        if (times.isEmpty()) {
            return MeshSeries.of(mesh.withFields(fields));
        }
        double[] seconds = times.stream().mapToDouble(time -> time).toArray();
        return MeshSeries.of(mesh, seconds, index -> index == seconds.length - 1 ? fields : fields(index));
    }

    private List<MeshField> fields(int index) throws IOException {
        List<MeshField> checked = index == 0 ? first.getAndSet(null) : null;
        if (checked != null) {
            return checked;
        }
        Dataset dataset = new Dataset(steps.pieces(index));
        if (!dataset.fingerprint().equals(fingerprint)) {
            throw new InputException(
                    "",
                    "the mesh moves or changes: at time " + times.get(index) + " it is not the one of time "
                            + times.get(times.size() - 1),
                    "Name the file of one time, or resample all times on a mesh that they all cover (in ParaView: Resample With Dataset).");
        }
        return assembly.fields(dataset);
    }
}
