package io.subscale.engine.space;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshBuilder;
import io.subscale.api.problem.Method;
import io.subscale.api.solver.SparsePattern;
import io.subscale.element.p1.LinearTriangle;
import io.subscale.engine.plugin.Plugins;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SparsityTest {
    /** Grids with random diagonals and holes, so that some cells touch at a corner alone. */
    @Property(tries = 30, seed = "1")
    void theEdgesOfLinearTrianglesAreWhatTheirCellsJoin(@ForAll long seed) {
        Random random = new Random(seed);
        MeshBuilder mesh = new MeshBuilder();
        IntStream.range(0, 36).forEach(vertex -> mesh.vertex(vertex % 6, Math.floor(vertex / 6.0)));
        for (int box = 0; box < 25; box++) {
            int first = box + box / 5;
            int[] ring = {first, first + 1, first + 7, first + 6};
            int turn = random.nextInt(2);
            for (int half = 0; half < 4; half += 2) {
                if (box == 0 || random.nextInt(4) > 0) {
                    mesh.triangle(ring[(turn + half) % 4], ring[(turn + half + 1) % 4], ring[(turn + half + 2) % 4]);
                }
            }
        }
        Space space = linear(mesh.build());
        SparsePattern expected = Sparsity.ofAnyCells(space, false);
        SparsePattern found = EdgeGraph.of(space);
        assertArrayEquals(expected.rowStart(), found.rowStart());
        assertArrayEquals(expected.columns(), found.columns());
    }

    private static Space linear(Mesh mesh) {
        return new Space(mesh, Elements.choose(Plugins.of(new LinearTriangle()), Method.defaults(), true, false));
    }
}
