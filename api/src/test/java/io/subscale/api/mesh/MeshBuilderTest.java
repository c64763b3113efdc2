package io.subscale.api.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

final class MeshBuilderTest {
    /** A square grid listed as untidily as a file may: shuffled, turned, reversed, repeated, with a stray vertex. */
    private static Mesh untidySquare(int n, double unit, Random random) {
        MeshBuilder builder = new MeshBuilder();
        List<Integer> order = new ArrayList<>(
                IntStream.rangeClosed(0, (n + 1) * (n + 1)).boxed().toList());
        Collections.shuffle(order, random);
        int[] vertices = new int[order.size()];
        double[] abscissas = new double[order.size()];
        for (int point : order) {
            int row = point / (n + 1);
            vertices[point] = builder.vertex(unit * (point % (n + 1)), unit * row);
            abscissas[vertices[point]] = unit * (point % (n + 1));
        }
        builder.field(
                "x",
                MeshField.Location.POINT,
                1,
                abscissas,
                IntStream.range(0, order.size()).toArray());
        List<List<Integer>> cells = new ArrayList<>();
        for (int square = 0; square < n * n; square++) {
            int a = square + square / n;
            List<List<Integer>> parts = random.nextBoolean()
                    ? List.of(List.of(a, a + 1, a + n + 2, a + n + 1))
                    : List.of(List.of(a, a + 1, a + n + 2), List.of(a, a + n + 2, a + n + 1));
            for (int copies = 1 + random.nextInt(3); copies > 0; copies--) {
                cells.addAll(parts);
            }
        }
        Collections.shuffle(cells, random);
        List<Integer> rows = new ArrayList<>();
        for (List<Integer> cell : cells) {
            List<Integer> c =
                    new ArrayList<>(cell.stream().map(point -> vertices[point]).toList());
            Collections.rotate(c, random.nextInt(4));
            if (random.nextBoolean()) {
                Collections.reverse(c);
            }
            int number = c.size() == 3
                    ? builder.triangle(c.get(0), c.get(1), c.get(2))
                    : builder.quadrilateral(c.get(0), c.get(1), c.get(2), c.get(3));
            rows.add(cell.get(0) / (n + 1));
            builder.addToRegion(rows.get(number), number);
        }
        builder.field(
                "row",
                MeshField.Location.CELL,
                1,
                rows.stream().mapToDouble(row -> row).toArray(),
                IntStream.range(0, rows.size()).toArray());
        for (int i = 0; i < n; i++) {
            builder.addToGroup(7, vertices[i], vertices[i + 1]);
            builder.addToGroup(7, vertices[i + 1], vertices[i]);
        }
        return builder.build();
    }

    @Property(tries = 100, seed = "1")
    void tidiesAnyListingInAnyUnit(
            @ForAll @IntRange(min = 1, max = 6) int n,
            @ForAll @IntRange(min = -9, max = 9) int power,
            @ForAll long seed) {
        double unit = Math.pow(10, power);
        Mesh mesh = untidySquare(n, unit, new Random(seed));
        assertEquals((n + 1) * (n + 1), mesh.vertexCount());
        assertEquals(2 * n * n, mesh.cellCount(CellShape.TRIANGLE) + 2 * mesh.cellCount(CellShape.QUADRILATERAL));
        assertEquals(4 * n, mesh.boundary().size());
        assertEquals(List.of(), mesh.notes());
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            assertEquals((mesh.cornerCount(cell) - 2) / 2.0, mesh.area(cell) / (unit * unit), 1e-12);
            for (int side = 0; side < mesh.cornerCount(cell); side++) {
                int other = mesh.neighbour(cell, side);
                if (other >= 0) {
                    assertEquals(cell, mesh.neighbour(other, mesh.neighbourSide(cell, side)));
                    assertEquals(mesh.corner(cell, side), mesh.sideEnd(other, mesh.neighbourSide(cell, side)));
                }
            }
        }
    }

    @Property(tries = 100, seed = "2")
    void carriesLabelsAndFields(@ForAll @IntRange(min = 1, max = 6) int n, @ForAll long seed) {
        Mesh mesh = untidySquare(n, 1, new Random(seed));
        EdgeGroup bottom = mesh.groups().get(0);
        assertEquals(n, bottom.size());
        for (int edge = 0; edge < n; edge++) {
            assertEquals(0, mesh.y(mesh.corner(bottom.cell(edge), bottom.side(edge))));
            assertEquals(0, mesh.y(mesh.sideEnd(bottom.cell(edge), bottom.side(edge))));
        }
        MeshField x = mesh.fields().get(0);
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            assertEquals(mesh.x(vertex), x.value(x.tuple(vertex), 0));
        }
        MeshField rows = mesh.fields().get(1);
        for (Region row : mesh.regions()) {
            int[] cells = IntStream.range(0, row.size()).map(row::cell).toArray();
            assertEquals(n, IntStream.of(cells).mapToDouble(mesh::area).sum());
            for (int cell : cells) {
                assertEquals(row.id(), rows.value(rows.tuple(cell), 0));
            }
        }
    }

    private static MeshBuilder withVertices(double... coordinates) {
        MeshBuilder builder = new MeshBuilder();
        for (int i = 0; i < coordinates.length; i += 2) {
            builder.vertex(coordinates[i], coordinates[i + 1]);
        }
        return builder;
    }

    private static void assertRefused(MeshBuilder builder, String cause) {
        String message = assertThrows(InputException.class, builder::build).getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static void assertNotes(MeshBuilder builder, String... findings) {
        List<String> notes = builder.build().notes();
        assertEquals(findings.length, notes.size(), notes::toString);
        for (int i = 0; i < findings.length; i++) {
            assertTrue(notes.get(i).contains(findings[i]), notes::toString);
        }
    }

    @Test
    void refusesATriangleThatIsFlatButForRounding() {
        MeshBuilder builder = withVertices(1000.1, 1000.3, 1000.2, 1000.6, 1000.3, 1000.9);
        builder.triangle(0, 1, 2);
        assertRefused(builder, "degenerate");
    }

    @Test
    void refusesCrossedDartedAndCollapsedQuadrilaterals() {
        for (int[] c : new int[][] {{0, 2, 1, 3}, {0, 1, 4, 3}, {0, 1, 2, 2}}) {
            MeshBuilder builder = withVertices(0, 0, 1, 0, 1, 1, 0, 1, 0.2, 0.2);
            builder.quadrilateral(c[0], c[1], c[2], c[3]);
            assertRefused(builder, "degenerate");
        }
    }

    @Test
    void refusesAFold() {
        MeshBuilder builder = withVertices(0, 0, 1, 0, 0, 1, 0.2, 0.2);
        builder.triangle(0, 1, 2);
        builder.triangle(1, 3, 2);
        assertRefused(builder, "overlaps");
    }

    @Test
    void takesASliverAsItIs() {
        MeshBuilder builder = withVertices(0, 0, 1, 0, 0.6, 1e-9);
        builder.triangle(0, 1, 2);
        assertNotes(builder);
    }

    @Test
    void notesUnmergedVertices() {
        MeshBuilder builder = withVertices(0, 0, 1, 0, 0, 1, 1 + 1e-12, 0, 1, 1, 0, 1 - 1e-12);
        builder.triangle(0, 1, 2);
        builder.triangle(3, 4, 5);
        assertNotes(builder, "not merged", "separate parts");
    }

    @Test
    void notesAHangingNode() {
        MeshBuilder builder = withVertices(0, 0, 0, 2, -1, 1, 0, 1, 1, 1, 0, -1, 0, 3);
        for (int[] c : new int[][] {{0, 1, 2}, {0, 4, 3}, {3, 4, 1}, {5, 4, 0}, {5, 0, 2}, {1, 4, 6}, {1, 6, 2}}) {
            builder.triangle(c[0], c[1], c[2]);
        }
        assertNotes(builder, "hanging nodes, as at (0.0, 1.0)");
    }

    @Test
    void notesASurfaceMeshedOnTopOfAnother() {
        MeshBuilder builder = withVertices(0, 0, 9, 0, 0, 9, 1, 1, 2, 1, 1, 2);
        builder.triangle(0, 1, 2);
        builder.triangle(3, 4, 5);
        assertNotes(builder, "separate parts: 2");
    }

    @Test
    void findsEdgesAtAVertexOfManyCellsAndNotesOneOfNoCell() {
        MeshBuilder builder = withVertices(0, 0);
        int spokes = 100;
        for (int i = 0; i < spokes; i++) {
            builder.vertex(Math.cos(2 * Math.PI * i / spokes), Math.sin(2 * Math.PI * i / spokes));
        }
        for (int i = spokes; i > 0; i--) {
            builder.triangle(0, i, i % spokes + 1);
            builder.addToGroup(1, i, 0);
        }
        builder.addToGroup(1, 1, 3);
        Mesh mesh = builder.build();
        assertEquals(spokes, mesh.groups().get(0).size());
        assertEquals(List.of("Group 1 lists 1 edge(s) of no cell; they are left out."), mesh.notes());
    }
}
