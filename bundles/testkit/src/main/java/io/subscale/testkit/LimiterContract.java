package io.subscale.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.limiter.LimitedSolution;
import io.subscale.api.limiter.Limiter;
import io.subscale.api.mesh.CellShape;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;

/** What is asked of a {@link Limiter}: it keeps the bounds, conserves mass and leaves linear solutions alone. */
@ConsumerType
public abstract class LimiterContract extends PluginContract<Limiter> {
    private static final double TOLERANCE = 1e-8;

    /** For a subclass that supplies {@link #plugin()}. */
    protected LimiterContract() {}

    private SampleTransport sample(DoubleBinaryOperator data) {
        return new SampleTransport(
                SampleMeshes.square(8, List.of(CellShape.TRIANGLE), Similarity.SAME), checkedOptions(), data);
    }

    private SampleTransport front() {
        return sample((x, y) -> x < 0.4 && y > 0.3 ? 1 : 0);
    }

    @Test
    final void keepsASteadyFrontWithinBoundsAndConservesMass() {
        SampleTransport sample = front();
        LimitedSolution solution = plugin().prepare(sample).steady(sample);
        assertSound(sample, solution, 0);
    }

    @Test
    final void keepsAMovingFrontWithinBoundsAndConservesMassAtAnyStep() {
        for (double step : new double[] {1e-3, 0.03, 1}) {
            SampleTransport sample = front();
            double[] before = sample.data();
            LimitedSolution solution = plugin().prepare(sample).advance(sample, sample.data(), step, 0.5);
            double storage = 0;
            for (int node = 0; node < before.length; node++) {
                storage += sample.lumpedMass()[node] * (solution.values()[node] - before[node]) / step;
            }
            assertSound(sample, solution, storage);
        }
    }

    @Test
    final void leavesALinearSolutionAlone() {
        SampleTransport sample = sample((x, y) -> 2 * y - x);
        assertArrayEquals(
                sample.data(),
                plugin().prepare(sample).steady(sample).values(),
                TOLERANCE,
                "A linear function solves this problem, and a limiter must not act on it, or the method loses its order.");
    }

    private static void assertSound(SampleTransport sample, LimitedSolution solution, double storage) {
        DoubleSummaryStatistics range = Arrays.stream(solution.values()).summaryStatistics();
        assertTrue(
                range.getMin() > -TOLERANCE && range.getMax() < 1 + TOLERANCE,
                "The data lie between 0 and 1, but the solution runs from " + range.getMin() + " to " + range.getMax()
                        + ".");
        double outflow = 0;
        for (int node = 0; node < solution.stage().length; node++) {
            outflow += sample.pattern().rowTimes(node, sample.matrix(), solution.stage());
        }
        assertEquals(
                storage + outflow,
                Arrays.stream(solution.reactions()).sum(),
                TOLERANCE,
                "What the fixed nodes let in must be stored or carried out. Limit fluxes between nodes; do not clip values.");
    }
}
