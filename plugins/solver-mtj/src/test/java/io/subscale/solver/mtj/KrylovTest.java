package io.subscale.solver.mtj;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.ComputationException;
import io.subscale.api.Options;
import io.subscale.api.Progress;
import io.subscale.api.solver.LinearSolver;
import io.subscale.api.solver.SolverContext;
import io.subscale.api.solver.SparsePattern;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class KrylovTest {
    private final List<LinearSolver> solvers = List.of(new Gmres(), new BiCgStab());

    @Property(tries = 30, seed = "1")
    void recoversAKnownSolutionInAnyUnit(
            @ForAll @IntRange(min = 1, max = 25) int side, @ForAll @IntRange(min = -200, max = 200) int exponent) {
        SparsePattern pattern = grid(side);
        double[] values = transport(pattern, 4);
        double unit = Math.pow(10, exponent);
        double[] expected = new Random(side).doubles(pattern.size(), 0, unit).toArray();
        double[] b = IntStream.range(0, pattern.size())
                .mapToDouble(row -> pattern.rowTimes(row, values, expected))
                .toArray();
        for (LinearSolver solver : solvers) {
            assertArrayEquals(expected, solve(solver, Map.of(), pattern, values, b), 1e-9 * unit);
            assertArrayEquals(new double[b.length], solve(solver, Map.of(), pattern, values, new double[b.length]));
        }
    }

    @Test
    void tooFewIterationsAreAFailureWithAdvice() {
        for (LinearSolver solver : solvers) {
            String message = failure(solver, Map.of("max_iterations", 3), 4);
            assertTrue(message.contains("after 3 iterations") && message.contains("multifrontal"), message);
        }
    }

    @Test
    void aZeroPivotIsAFailureWithAdvice() {
        assertTrue(failure(new Gmres(), Map.of(), 0).contains("zero pivot"));
    }

    private static String failure(LinearSolver solver, Map<String, ?> options, double diagonal) {
        SparsePattern pattern = grid(30);
        double[] b = new Random(1).doubles(pattern.size()).toArray();
        return assertThrows(
                        ComputationException.class,
                        () -> solve(solver, options, pattern, transport(pattern, diagonal), b))
                .getMessage();
    }

    private static double[] solve(
            LinearSolver solver, Map<String, ?> options, SparsePattern pattern, double[] values, double[] b) {
        double[] x = new double[b.length];
        Arrays.fill(x, 1);
        solver.analyze(pattern, new SolverContext(Options.of(solver, options), Progress.silent(), 1))
                .factor(values)
                .solve(b, x);
        return x;
    }

    private static double[] transport(SparsePattern pattern, double diagonal) {
        double[] values = new double[pattern.entries()];
        for (int row = 0; row < pattern.size(); row++) {
            for (int entry = pattern.rowStart()[row]; entry < pattern.rowStart()[row + 1]; entry++) {
                int column = pattern.columns()[entry];
                values[entry] = column == row ? diagonal : column < row ? -1.3 : -0.7;
            }
        }
        return values;
    }

    private static SparsePattern grid(int side) {
        int size = side * side;
        int[][] rows = new int[size][];
        int[] rowStart = new int[size + 1];
        for (int row = 0; row < size; row++) {
            rows[row] = IntStream.of(row - side, row - 1, row, row + 1, row + side)
                    .filter(column -> column >= 0 && column < size)
                    .distinct()
                    .toArray();
            rowStart[row + 1] = rowStart[row] + rows[row].length;
        }
        return new SparsePattern(
                rowStart,
                Arrays.stream(rows).flatMapToInt(Arrays::stream).toArray(),
                new double[size],
                new double[size]);
    }
}
