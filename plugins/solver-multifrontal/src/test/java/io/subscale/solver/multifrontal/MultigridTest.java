package io.subscale.solver.multifrontal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.Progress;
import io.subscale.api.solver.SolverContext;
import io.subscale.api.solver.SparsePattern;
import io.subscale.linalg.KernelChoice;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class MultigridTest {
    private static final int SIDE = 120;
    private static final SparsePattern GRID = Graphs.triangles(SIDE, SIDE);

    @Property(tries = 6, seed = "1")
    void cyclesFindAKnownSolution(
            @ForAll @DoubleRange(min = -0.5, max = 0.5) double peclet,
            @ForAll @DoubleRange(min = 0, max = 3) double stretch) {
        double[] values = transport(GRID, peclet, Math.pow(10, stretch), (x, y) -> 1);
        assertTrue(solvesByCycles(values));
    }

    @Test
    void cyclesCopeWithJumps() {
        assertTrue(solvesByCycles(transport(GRID, 0, 1, (x, y) -> Math.sin(x / 7) * Math.sin(y / 7) > 0.2 ? 1e3 : 1)));
    }

    @Test
    void factorsTakeOverFromCyclesThatFallBehind() {
        double[] values = transport(GRID, 0, 1, (x, y) -> 1);
        // A production that makes hundreds of modes grow.
        for (int row = 0; row < GRID.size(); row++) {
            values[GRID.find(row, row)] -= 0.3;
        }
        assertFalse(solvesByCycles(values));
    }

    @Test
    void leavesStrongAdvectionToFactors() {
        double[] values = transport(GRID, 3, 1, (x, y) -> 1);
        assertTrue(levels(values, scaleRows(GRID, values)).isEmpty());
    }

    @Test
    void leavesWhatLiesBehindAnAlmostTightWallToFactors() {
        for (double width : new double[] {0.6, 4}) {
            double[] values = transport(
                    GRID,
                    0,
                    1,
                    (x, y) -> Math.abs(Math.max(Math.abs(x - 60), Math.abs(y - 60)) - 30.75) < width - 0.2 ? 1e-11 : 1);
            assertTrue(levels(values, scaleRows(GRID, values)).isEmpty());
        }
    }

    @Test
    void theSolverChoosesCyclesForALargeMatrixAndFactorsItForManySolves() {
        SparsePattern pattern = Graphs.triangles(400, 380);
        double[] values = transport(pattern, 0.2, 1, (x, y) -> 1);
        double[] scale = scaleRows(pattern, values);
        Multigrid multigrid = (Multigrid)
                new Multifrontal().analyze(pattern, SolverContext.defaults()).factor(values, scale);
        for (int solve = 0; solve < 5; solve++) {
            double[] expected = smooth(pattern, solve + 1);
            double[] x = new double[pattern.size()];
            multigrid.solve(Graphs.times(pattern, values, expected), x);
            assertArrayEquals(expected, x, 1e-7);
            assertEquals(solve < 4, multigrid.isIterating());
        }
    }

    @Property(tries = 20, seed = "2")
    void rowsSumTheirTermsInOrderOfColumn(@ForAll long seed) {
        Random random = new Random(seed);
        int width = 9000;
        // Columns that are a multiple of 1024 apart compete for one place in the table.
        SparseRows matrix = SparseRows.of(
                5, 1, (row, sums, scratch) -> random.ints(6, 0, 8).forEach(k -> sums.add(1024 * k + 3, k + row)));
        SparseRows ones = new SparseRows(new int[] {0, 5}, new int[] {0, 1, 2, 3, 4}, new double[] {1, 1, 1, 1, 1});
        SparseRows total = SparseRows.of(1, 1, (row, sums, scratch) -> sums.addProduct(ones, row, matrix));
        double[] expected = new double[width];
        for (int entry = 0; entry < matrix.columns.length; entry++) {
            expected[matrix.columns[entry]] += matrix.values[entry];
        }
        assertArrayEquals(Arrays.stream(matrix.columns).distinct().sorted().toArray(), total.columns);
        assertArrayEquals(
                Arrays.stream(total.columns).mapToDouble(k -> expected[k]).toArray(), total.values);
    }

    /** Checks the solution, and tells whether cycles sufficed. */
    private static boolean solvesByCycles(double[] values) {
        double[] scale = scaleRows(GRID, values);
        Multigrid multigrid = new Multigrid(
                GRID,
                values,
                levels(values, scale).orElseThrow(),
                Progress.silent(),
                () -> new Multifrontal().analyze(GRID, SolverContext.defaults()).factor(values));
        double[] expected = smooth(GRID, 1);
        double[] x = new double[GRID.size()];
        multigrid.solve(Graphs.times(GRID, values, expected), x);
        assertArrayEquals(expected, x, 1e-7);
        return multigrid.isIterating();
    }

    private static Optional<Level> levels(double[] values, double[] scale) {
        return Level.finest(GRID, values, scale, size -> KernelChoice.choose(false));
    }

    private static double[] smooth(SparsePattern pattern, int waves) {
        double[] u = new double[pattern.size()];
        Arrays.setAll(u, i -> 1 + Math.sin(0.05 * waves * pattern.x()[i]) * Math.cos(0.03 * pattern.y()[i]));
        return u;
    }

    /** Central differences for a flow along x, with zero beyond the edges and {@code across} times the diffusion in y. */
    private static double[] transport(SparsePattern pattern, double peclet, double across, DoubleBinaryOperator mu) {
        double[] x = pattern.x();
        double[] y = pattern.y();
        return Graphs.values(pattern, (row, column) -> {
            double dx = x[column] - x[row];
            double dy = y[column] - y[row];
            if (row == column) {
                return mu.applyAsDouble(x[row] - 0.5, y[row])
                        + mu.applyAsDouble(x[row] + 0.5, y[row])
                        + across * (mu.applyAsDouble(x[row], y[row] - 0.5) + mu.applyAsDouble(x[row], y[row] + 0.5));
            }
            double between = mu.applyAsDouble(x[row] + dx / 2, y[row] + dy / 2);
            return dy == 0 ? peclet * dx - between : dx == 0 ? -across * between : 0;
        });
    }

    /** As the engine does it. */
    private static double[] scaleRows(SparsePattern pattern, double[] values) {
        double[] scale = new double[pattern.size()];
        for (int row = 0; row < scale.length; row++) {
            int from = pattern.rowStart()[row];
            int to = pattern.rowStart()[row + 1];
            double largest =
                    Arrays.stream(values, from, to).map(Math::abs).max().orElseThrow();
            scale[row] = Math.scalb(1.0, -Math.getExponent(largest));
            for (int entry = from; entry < to; entry++) {
                values[entry] *= scale[row];
            }
        }
        return scale;
    }
}
