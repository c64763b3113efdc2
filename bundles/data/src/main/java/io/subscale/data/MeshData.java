package io.subscale.data;

import io.subscale.api.InputException;
import io.subscale.api.mesh.MeshField;
import io.subscale.api.mesh.MeshSeries;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The arrays of a mesh file. Where one name has both point and cell data, the point data are taken. */
final class MeshData implements DataFile.Spatial {
    /** The fields of a case take their components from the same two times, one field after another. */
    private final Recent<Map<String, MeshField>> records = new Recent<>(2);

    private final MeshSeries series;
    private final ReadAhead reader;
    private final Source source;
    private final Map<String, MeshField> last;
    private final List<MeshField> inherited;

    /** The arrays of a file, among which may be some that it has {@code inherited} from the file of its mesh. */
    MeshData(String file, MeshSeries series, List<MeshField> inherited) {
        this.inherited = inherited;
        this.series = series;
        reader = new ReadAhead(series);
        source = new Source(file, series.mesh(), 0);
        last = byName(series.mesh().fields());
    }

    private static Map<String, MeshField> byName(List<MeshField> fields) {
        Map<String, MeshField> named = new LinkedHashMap<>();
        for (MeshField field : fields) {
            if (field.location() == MeshField.Location.POINT || !named.containsKey(field.name())) {
                named.put(field.name(), field);
            }
        }
        return named;
    }

    @Override
    public String file() {
        return source.file();
    }

    @Override
    public Source source() {
        return source;
    }

    @Override
    public List<String> names() {
        return List.copyOf(last.keySet());
    }

    @Override
    public int components(String name) {
        return Objects.requireNonNull(last.get(name)).components();
    }

    @Override
    public String unit(String name) {
        return Objects.requireNonNull(last.get(name)).units();
    }

    @Override
    public Units.Axes axisUnits() {
        return new Units.Axes("", "", "");
    }

    @Override
    public List<Double> times() {
        return series.times();
    }

    @Override
    public boolean followedByDefault() {
        return series.followedByDefault();
    }

    /** Neither the bed level of the mesh that results belong to, nor the flags that go with a result. */
    @Override
    public List<String> principals() {
        List<String> own = new ArrayList<>(names());
        names().forEach(name -> own.remove(name + " active"));
        inherited.stream().filter(this::holdsCopy).forEach(field -> own.remove(field.name()));
        return own.isEmpty() ? names() : own;
    }

    private boolean holdsCopy(MeshField field) {
        MeshField own = last.get(field.name());
        return own != null
                && own.tupleCount() == field.tupleCount()
                && IntStream.range(0, own.tupleCount()).allMatch(tuple -> own.value(tuple, 0) == field.value(tuple, 0));
    }

    @Override
    public boolean isOwnResult() {
        return last.keySet().containsAll(List.of("u", "tau", "peclet"));
    }

    @Override
    public Optional<Column> column(String name, int component, int record) {
        boolean isLast = record >= times().size() - 1;
        Map<String, MeshField> fields = isLast
                ? last
                : records.find(record, index -> Optional.of(byName(reader.fields(index))))
                        .orElseThrow();
        MeshField field = fields.get(name);
        if (field == null) {
            return Optional.empty();
        }
        if (field.components() != components(name)) {
            throw new InputException(
                    file(),
                    "field \"" + name + "\" has another number of components at time " + times().get(record),
                    "Export all times in the same way.");
        }
        boolean onCells = field.location() == MeshField.Location.CELL;
        double[] values =
                new double[onCells ? source.mesh().cellCount() : source.mesh().vertexCount()];
        for (int i = 0; i < values.length; i++) {
            int tuple = field.tuple(i);
            values[i] = tuple < 0 ? Double.NaN : field.value(tuple, component);
        }
        MeshField middles = fields.get(name + Bulges.SUFFIX);
        return Optional.of(new Column(
                name,
                middles != null && !onCells && middles.components() == 5
                        ? Bulges.append(source.mesh(), values, middles)
                        : values,
                onCells));
    }
}
