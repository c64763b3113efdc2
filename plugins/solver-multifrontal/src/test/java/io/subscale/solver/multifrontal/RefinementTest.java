package io.subscale.solver.multifrontal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.Progress;
import io.subscale.api.solver.SparsePattern;
import io.subscale.linalg.KernelChoice;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Counts the passes over the factors, which are what a time step costs. */
class RefinementTest {
    private final SparsePattern pattern = Graphs.triangles(40, 30);
    private final double[] values = Graphs.transport(pattern, 0.5, 3);
    private final ScaledMatrix matrix = new ScaledMatrix(pattern, values);
    private final double[] expected = new Random(1).doubles(pattern.size()).toArray();
    private final Factors single = BlockFactors.of(
                    AssemblyTree.of(pattern), matrix, KernelChoice.named("java"), Progress.silent())
            .orElseThrow();
    private int passes;

    @Test
    void aGoodGuessSavesAPassAndAWildOneCostsNone() {
        assertEquals(2, passesFrom(0));
        assertEquals(1, passesFrom(1 + 1e-6));
        assertEquals(2, passesFrom(1e300));
    }

    @Test
    void aRunOfGuessesGoodAndBadStaysAccurate() {
        Refinement refinement = new Refinement(matrix, true);
        Random random = new Random(2);
        for (int solve = 0; solve < 60; solve++) {
            double miss = Math.pow(10, -random.nextInt(12));
            double[] x = Arrays.stream(expected)
                    .map(value -> value + miss * random.nextDouble())
                    .toArray();
            assertTrue(refinement.solve(single, Graphs.times(pattern, values, expected), x));
            assertArrayEquals(expected, x, 1e-11);
        }
    }

    @Test
    void accelerationRemovesModesOnWhichPlainRefinementDiverges() {
        double[] x = new double[pattern.size()];
        assertTrue(solve(x, correction -> {
            correction[100] *= 4;
            correction[700] *= -1;
        }));
        assertArrayEquals(expected, x, 1e-11);
    }

    @Test
    void uselessFactorsAreGivenUpSoon() {
        assertFalse(solve(new double[pattern.size()], correction -> Arrays.fill(correction, 0, 600, 0)));
        assertTrue(passes <= 12, passes + " passes");
    }

    private int passesFrom(double multiple) {
        double[] x = Arrays.stream(expected).map(value -> multiple * value).toArray();
        assertTrue(solve(x, correction -> {}));
        assertArrayEquals(expected, x, 1e-11);
        return passes;
    }

    private boolean solve(double[] x, Consumer<double[]> spoil) {
        passes = 0;
        Factors counted = new Factors() {
            @Override
            public void solve(double[] vector, double norm) {
                passes++;
                single.solve(vector, norm);
                spoil.accept(vector);
            }

            @Override
            public String kernels() {
                return single.kernels();
            }
        };
        return new Refinement(matrix, true).solve(counted, Graphs.times(pattern, values, expected), x);
    }
}
