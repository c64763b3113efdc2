package io.subscale.api.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LocalityTest {
    private static final int SIDE = 461;
    private static final int POINTS = SIDE * SIDE;

    /** Scatters the numbers below POINTS, with which it has no common factor. */
    private static final long STRIDE = 104_729;

    /** A grid of unit squares listed in scattered order, with an unused vertex, a repeated cell, labels and fields. */
    private static Mesh scattered() {
        MeshBuilder builder = new MeshBuilder();
        builder.vertex(1e9, -1e9);
        int[] vertex = new int[POINTS];
        int[] order =
                IntStream.range(0, POINTS).map(i -> (int) (i * STRIDE % POINTS)).toArray();
        for (int point : order) {
            int row = point / SIDE;
            vertex[point] = builder.vertex(point % SIDE, row);
        }
        int[] lowCorners = IntStream.concat(IntStream.of(order), IntStream.of(0))
                .filter(point -> point % SIDE < SIDE - 1 && point / SIDE < SIDE - 1)
                .toArray();
        for (int low : lowCorners) {
            int cell = builder.quadrilateral(vertex[low], vertex[low + 1], vertex[low + SIDE + 1], vertex[low + SIDE]);
            if (low < SIDE) {
                builder.addToRegion(1, cell);
                builder.addToGroup(1, vertex[low], vertex[low + 1]);
            }
        }
        double[] numbers = IntStream.range(0, POINTS).asDoubleStream().toArray();
        builder.field(
                "point",
                MeshField.Location.POINT,
                1,
                numbers,
                IntStream.concat(IntStream.of(-1), IntStream.of(order)).toArray());
        builder.field("low", MeshField.Location.CELL, 1, numbers, lowCorners);
        return builder.buildForSpeed();
    }

    @Test
    void aLargeMeshIsRenumberedWithItsLabelsAndFields() {
        Mesh mesh = scattered();
        assertEquals(POINTS, mesh.vertexCount());
        assertEquals((SIDE - 1) * (SIDE - 1), mesh.cellCount());
        int near = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int low = mesh.corner(cell, 0);
            assertEquals(1, mesh.area(cell));
            assertEquals(mesh.x(low) + SIDE * mesh.y(low), mesh.fields().get(0).tuple(low));
            assertEquals(mesh.x(low) + SIDE * mesh.y(low), mesh.fields().get(1).tuple(cell));
            near += Math.abs(mesh.corner(cell, 2) - low) < 1000 && Math.abs(cell - low) < 2000 ? 1 : 0;
        }
        assertTrue(near > 0.9 * mesh.cellCount(), near + " cells are near their corners");
        assertEquals(SIDE - 1, mesh.regions().get(0).size());
        assertEquals(SIDE - 1, mesh.groups().get(0).size());
        for (int i = 0; i < SIDE - 1; i++) {
            assertEquals(0, mesh.y(mesh.corner(mesh.regions().get(0).cell(i), 0)));
            assertEquals(
                    0,
                    mesh.y(mesh.sideEnd(
                            mesh.groups().get(0).cell(i), mesh.groups().get(0).side(i))));
        }
    }
}
