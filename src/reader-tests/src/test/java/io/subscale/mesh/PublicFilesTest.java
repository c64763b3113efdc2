package io.subscale.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.InputException;
import io.subscale.api.mesh.CellShape;
import io.subscale.api.mesh.EdgeGroup;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshField;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Mesh files from other projects, against tables of what other readers find in them. */
@Tag("shared")
final class PublicFilesTest {
    private final Path folder = Path.of(System.getProperty("subscale.shared"), "meshes");

    @TestFactory
    Stream<DynamicTest> cells() throws IOException {
        return eachRow("expected.tsv", row -> {
            if (row.get(2).equals("refuse")) {
                String message =
                        assertThrows(InputException.class, () -> read(row)).getMessage();
                assertTrue(message.contains("3D"), message);
                return;
            }
            Mesh mesh = read(row);
            assertEquals(Integer.parseInt(row.get(3)), mesh.cellCount(CellShape.TRIANGLE));
            assertEquals(Integer.parseInt(row.get(4)), mesh.cellCount(CellShape.QUADRILATERAL));
            assertEquals(Integer.parseInt(row.get(5)), mesh.vertexCount());
            assertClose(row.get(6), Readers.area(mesh));
            assertEquals(
                    rows("groups.tsv")
                            .filter(group -> group.get(0).equals(row.get(0)))
                            .map(group -> Integer.valueOf(group.get(1)))
                            .toList(),
                    mesh.groups().stream().map(EdgeGroup::id).toList());
        });
    }

    @TestFactory
    Stream<DynamicTest> groups() throws IOException {
        return eachRow("groups.tsv", row -> {
            Mesh mesh = read(row);
            EdgeGroup group = Readers.group(mesh, Integer.parseInt(row.get(1)));
            assertEquals(row.get(2), group.name().isEmpty() ? "-" : group.name());
            assertEquals(Integer.parseInt(row.get(3)), group.size());
            assertEquals(
                    Long.parseLong(row.get(4)),
                    IntStream.range(0, group.size())
                            .filter(edge -> mesh.neighbour(group.cell(edge), group.side(edge)) < 0)
                            .count());
            assertClose(row.get(6), Readers.length(mesh, group));
        });
    }

    @TestFactory
    Stream<DynamicTest> vectors() throws IOException {
        return eachRow("vectors.tsv", row -> {
            MeshField field = Readers.field(read(row), row.get(2));
            assertEquals(row.get(1), field.location().name().toLowerCase(Locale.ROOT));
            assertEquals(Integer.parseInt(row.get(3)), field.components());
            assertEquals(Integer.parseInt(row.get(4)), field.tupleCount());
            String[] first = row.get(5).split(",", -1);
            for (int component = 0; component < first.length; component++) {
                assertClose(first[component], field.value(0, component));
            }
            double[] sums = new double[2];
            double greatest = 0;
            for (int tuple = 0; tuple < field.tupleCount(); tuple++) {
                sums[0] += field.value(tuple, 0);
                sums[1] += field.value(tuple, 1);
                greatest = Math.max(greatest, Math.hypot(field.value(tuple, 0), field.value(tuple, 1)));
            }
            assertEquals(Double.parseDouble(row.get(6)), sums[0], 1e-9 * greatest);
            assertEquals(Double.parseDouble(row.get(7)), sums[1], 1e-9 * greatest);
            assertClose(row.get(8), greatest);
        });
    }

    private Mesh read(List<String> row) throws IOException {
        return Readers.read(folder.resolve(row.get(0)));
    }

    private static void assertClose(String expected, double actual) {
        assertEquals(Double.parseDouble(expected), actual, 1e-10 * Math.abs(actual));
    }

    private Stream<DynamicTest> eachRow(String table, ThrowingConsumer<List<String>> check) throws IOException {
        return DynamicTest.stream(rows(table), row -> row.get(0) + " " + row.get(1), check);
    }

    private Stream<List<String>> rows(String table) throws IOException {
        return Files.readAllLines(folder.resolve(table)).stream().skip(1).map(line -> List.of(line.split("\t", -1)));
    }
}
