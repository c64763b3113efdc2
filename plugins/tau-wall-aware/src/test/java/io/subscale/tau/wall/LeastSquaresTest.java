package io.subscale.tau.wall;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

final class LeastSquaresTest {
    private static final int CELLS = 30;
    private static final double PENALTY = 1e-6;

    /** At the minimum of a convex function, a step down the gradient and back into the bounds goes nowhere. */
    @Property(tries = 300, seed = "1")
    void endsAtTheMinimumWithinTheBounds(@ForAll long seed) {
        Random random = new Random(seed);
        List<Balance> balances = new ArrayList<>();
        for (int row = random.nextInt(1, 2 * CELLS); row > 0; row--) {
            int first = random.nextInt(CELLS);
            int[] cells = {first, (first + 1) % CELLS, (first + 3) % CELLS};
            balances.add(new Balance(
                    random.nextGaussian(), cells, random.doubles(3, -1, 1).toArray()));
        }
        double[] floors = random.doubles(CELLS, -1, -0.5).toArray();
        double[] ceilings = random.doubles(CELLS, 0, 5).toArray();
        double[] x = new LeastSquares(balances, PENALTY, floors, ceilings).solve();
        double[] gradient = new double[CELLS];
        for (Balance balance : balances) {
            double residual = balance.residual();
            for (int k = 0; k < 3; k++) {
                residual += balance.slopes()[k] * x[balance.cells()[k]];
            }
            for (int k = 0; k < 3; k++) {
                gradient[balance.cells()[k]] += balance.slopes()[k] * residual;
            }
        }
        for (int cell = 0; cell < CELLS; cell++) {
            double downhill = x[cell] - gradient[cell] - PENALTY * x[cell];
            assertEquals(x[cell], Math.max(floors[cell], Math.min(ceilings[cell], downhill)), 1e-7);
        }
    }
}
