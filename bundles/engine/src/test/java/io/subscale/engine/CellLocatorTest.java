package io.subscale.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.mesh.Mesh;
import io.subscale.engine.Bench.Grid;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CellLocatorTest {
    @Property(tries = 20, seed = "21")
    void weightsAreConvexAndReproduceThePoint(@ForAll Grid grid, @ForAll long seed) {
        Mesh mesh = grid.mesh(14, seed);
        CellLocator locator = new CellLocator(mesh);
        Random random = new Random(seed);
        double[] weights = new double[4];
        for (int i = 0; i < 200; i++) {
            double x = i % 4 == 0 ? mesh.x(i) : random.nextDouble();
            double y = i % 4 == 0 ? mesh.y(i) : random.nextDouble();
            int cell = locator.find(x, y);
            assertEquals(new CellLocator(mesh).find(x, y), cell, "the tree and the scan agree");
            locator.weights(cell, x, y, weights);
            double atX = 0;
            double atY = 0;
            for (int k = 0; k < mesh.cornerCount(cell); k++) {
                assertTrue(weights[k] > -1e-12);
                atX += weights[k] * mesh.x(mesh.corner(cell, k));
                atY += weights[k] * mesh.y(mesh.corner(cell, k));
            }
            assertEquals(x, atX, 1e-13);
            assertEquals(y, atY, 1e-13);
        }
    }

    @Property(tries = 20, seed = "22")
    void aPointOutsideIsDrawnToTheNearestWall(@ForAll Grid grid, @ForAll long seed) {
        CellLocator locator = new CellLocator(grid.mesh(10, seed));
        Random random = new Random(seed);
        double[] closest = new double[2];
        for (int i = 0; i < 50; i++) {
            double x = 1 + 1e-9 + random.nextDouble();
            double y = 3 * random.nextDouble() - 1;
            assertEquals(-1, locator.find(x, y));
            assertTrue(locator.nearest(x, y, closest) >= 0);
            assertEquals(1, closest[0], 1e-12);
            assertEquals(Math.max(0, Math.min(1, y)), closest[1], 1e-7);
        }
    }
}
