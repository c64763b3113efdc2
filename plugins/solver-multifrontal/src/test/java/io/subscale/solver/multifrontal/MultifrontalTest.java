package io.subscale.solver.multifrontal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.ComputationException;
import io.subscale.api.Options;
import io.subscale.api.Progress;
import io.subscale.api.solver.Analysis;
import io.subscale.api.solver.Factorization;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each right-hand side is made from a known solution. */
class MultifrontalTest {
    private final Multifrontal solver = new Multifrontal();

    @Property(tries = 60, seed = "1")
    void singlePrecisionSufficesOnAnyGraph(
            @ForAll @IntRange(min = 1, max = 400) int size, @ForAll @IntRange(max = 6) int density, @ForAll long seed) {
        SparsePattern pattern = Graphs.random(size, size * density / 2, new Random(seed));
        assertTrue(recovers(pattern, Graphs.transport(pattern, 0.7, 0.1), "mixed", 1e-11)
                .isFast());
    }

    @Property(tries = 60, seed = "2")
    void pivotsWhereTheDiagonalIsZero(
            @ForAll @IntRange(min = 1, max = 12) int pairs,
            @ForAll @IntRange(min = 1, max = 25) int height,
            @ForAll long seed) {
        // Every unknown's large entry belongs to its partner, which is often in another front.
        SparsePattern pattern = Graphs.triangles(2 * pairs, height);
        Random random = new Random(seed);
        double[] values = Graphs.values(
                pattern,
                (row, column) -> column == (row ^ 1)
                        ? 1
                        : column == row || random.nextBoolean() ? 0 : 0.15 * random.nextDouble());
        recovers(pattern, values, "mixed", 1e-11);
        assertFalse(recovers(pattern, values, "double", 1e-11).isFast());
    }

    @Test
    void solvesCentralDifferencesWithNoDiffusion() {
        SparsePattern pattern = Graphs.triangles(90, 70);
        recovers(
                pattern,
                Graphs.values(pattern, (row, column) -> Math.abs(column - row) == 1 ? column - row : 0),
                "mixed",
                1e-11);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e-8})
    void refinementCopesWithIllConditioning(double reaction) {
        SparsePattern pattern = Graphs.triangles(150, 100);
        assertTrue(recovers(pattern, Graphs.transport(pattern, 0, reaction), "mixed", 1e-14 / reaction)
                .isFast());
    }

    @Test
    void doublePrecisionTakesOverWhereSingleCannotTellTheMatrixFromASingularOne() {
        SparsePattern pattern = Graphs.triangles(6, 5);
        assertFalse(recovers(pattern, Graphs.transport(pattern, 0, 1e-10), "mixed", 1e-4)
                .isFast());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e200})
    void unitsDoNotMatter(double unit) {
        SparsePattern pattern = Graphs.grid(30, 20, true, (x, y) -> x * unit, (x, y) -> y * unit);
        double[] values = Graphs.transport(pattern, 0.5, 0.1);
        assertTrue(recovers(
                        pattern,
                        Arrays.stream(values).map(value -> value * unit).toArray(),
                        "mixed",
                        1e-11)
                .isFast());
        double[] x = solve(analyze(pattern, "mixed"), Graphs.transport(pattern, 0, 0.5), constant(pattern, unit));
        assertArrayEquals(constant(pattern, 2 * unit), x, 1e-11 * unit);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 20, 130})
    void aSingularMatrixIsRefused(int side) {
        SparsePattern pattern = Graphs.triangles(side, side);
        for (String precision : List.of("mixed", "double")) {
            Analysis analysis = analyze(pattern, precision);
            for (double[] values : List.of(Graphs.transport(pattern, 0, 0), new double[pattern.entries()])) {
                assertTrue(assertThrows(ComputationException.class, () -> solve(analysis, values, constant(pattern, 1)))
                        .getMessage()
                        .contains("singular"));
            }
        }
    }

    @Test
    void valuesThatAreNotFiniteAreRefused() {
        SparsePattern pattern = Graphs.triangles(5, 5);
        Analysis analysis = analyze(pattern, "mixed");
        double[] values = Graphs.transport(pattern, 0, 1);
        assertTrue(assertThrows(
                        ComputationException.class, () -> solve(analysis, values, constant(pattern, Double.NaN)))
                .getMessage()
                .contains("right-hand side"));
        values[7] = Double.POSITIVE_INFINITY;
        assertThrows(ComputationException.class, () -> analysis.factor(values));
    }

    @Test
    void fixedUnknownsAndZeroDataAreExact() {
        SparsePattern pattern = Graphs.triangles(20, 20);
        double[] values =
                Graphs.values(pattern, (row, column) -> row == column ? (row < 20 ? 1 : 7) : row < 20 ? 0 : -1);
        Analysis analysis = analyze(pattern, "mixed");
        assertEquals(0.3, solve(analysis, values, constant(pattern, 0.3))[11]);
        assertArrayEquals(constant(pattern, 0), solve(analysis, values, constant(pattern, 0)));
    }

    @Test
    void fastKernelsGiveTheSameBitsFromManyThreads() {
        SparsePattern pattern = Graphs.triangles(300, 250);
        double[] values = Graphs.transport(pattern, 0.9, 1e-3);
        assertTrue(recovers(pattern, values, "mixed", 1e-10).isFast());
        Analysis shared = analyze(pattern, "mixed");
        double[] first = solve(analyze(pattern, "mixed"), values, constant(pattern, 1));
        IntStream.range(0, 3)
                .parallel()
                .forEach(run -> assertArrayEquals(first, solve(shared, values, constant(pattern, 1))));
    }

    private RefinedFactorization recovers(SparsePattern pattern, double[] values, String precision, double tolerance) {
        RefinedFactorization factorization =
                (RefinedFactorization) analyze(pattern, precision).factor(values);
        for (int seed = 0; seed < 2; seed++) {
            double[] expected = new Random(seed).doubles(pattern.size()).toArray();
            double[] x = constant(pattern, 5);
            factorization.solve(Graphs.times(pattern, values, expected), x);
            assertArrayEquals(expected, x, tolerance);
        }
        return factorization;
    }

    private Analysis analyze(SparsePattern pattern, String precision) {
        Options options = Options.of(solver, Map.of("precision", precision));
        return solver.analyze(pattern, new SolverContext(options, Progress.silent(), 1));
    }

    private static double[] solve(Analysis analysis, double[] values, double[] b) {
        double[] x = new double[b.length];
        try (Factorization factorization = analysis.factor(values)) {
            factorization.solve(b, x);
        }
        return x;
    }

    private static double[] constant(SparsePattern pattern, double value) {
        double[] vector = new double[pattern.size()];
        Arrays.fill(vector, value);
        return vector;
    }
}
