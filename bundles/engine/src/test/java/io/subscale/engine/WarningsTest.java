package io.subscale.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.problem.Boundary;
import io.subscale.api.problem.Condition;
import io.subscale.api.problem.Field;
import io.subscale.api.problem.Problem;
import io.subscale.api.problem.TimeStepping;
import io.subscale.api.result.Bounds;
import io.subscale.api.result.Summary;
import io.subscale.engine.Bench.Grid;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class WarningsTest {
    private static Problem.Builder channel() {
        return Bench.problem(Grid.TRIANGLES.mesh(16))
                .velocity(1, 0)
                .diffusion(0.1)
                .value("left", 0)
                .value("right", 1);
    }

    private static void assertOnly(String words, Summary summary) {
        assertEquals(1, summary.warnings().size(), summary.warnings().toString());
        assertTrue(summary.warnings().get(0).contains(words), summary.warnings().get(0));
    }

    @Test
    void aSoundProblemGetsNone() {
        Summary summary = Bench.solve(channel());
        assertEquals(List.of(), summary.warnings());
        assertEquals(new Bounds(0, 1, 0, 0), summary.bounds());
    }

    @Test
    void aDivergentFlowIsNamedAndShowsInTheBalance() {
        Summary summary = Bench.solve(channel().velocity((x, y) -> 1 + x, (x, y) -> 0));
        assertOnly("divergence-free", summary);
        assertEquals(-summary.integral(), summary.balance().imbalance(), 1e-10);
    }

    @Test
    void aSoundFlowGivenCellByCellOnACoarseMeshIsNotCalledDivergent() {
        DoubleUnaryOperator centre = position -> (Math.floor(12 * Math.min(position, 0.99)) + 0.5) / 12;
        Summary summary = Bench.solve(Bench.problem(Grid.DISTORTED_MIXED.mesh(20))
                .velocity((x, y) -> 0.5 - centre.applyAsDouble(y), (x, y) -> centre.applyAsDouble(x) - 0.5)
                .diffusion(0.1)
                .source(1)
                .value("all", 0));
        assertEquals(List.of(), summary.warnings());
    }

    @Test
    void aDivergenceThatChangesSignIsNamedOnACoarseMeshToo() {
        assertOnly(
                "divergence-free",
                Bench.solve(channel().velocity((x, y) -> 1 + 0.2 * Math.sin(2 * Math.PI * x), (x, y) -> 0)));
    }

    @Test
    void anInletWithNoConditionIsNamed() {
        assertOnly("\"bottom\"", Bench.solve(channel().velocity(1, 0.2)));
    }

    @Test
    void oscillationsPointToTheLimiter() {
        Summary summary = Bench.solve(channel().diffusion(1e-3).method(Bench.SUPG.withTau("none")));
        assertOnly("limiter = \"afc\"", summary);
        assertEquals(-summary.min(), summary.bounds().undershoot());
    }

    @Test
    void sourceAndReactionMoveTheBounds() {
        assertEquals(
                Double.POSITIVE_INFINITY,
                Bench.solve(channel().source(1)).bounds().upper());
        assertEquals(0, Bench.solve(channel().source(1)).bounds().lower());
        assertEquals(3, Bench.solve(channel().source(6).reaction(2)).bounds().upper());
        assertEquals(
                Double.NEGATIVE_INFINITY,
                Bench.solve(channel().reaction(-1)).bounds().lower());
    }

    @Test
    void dataThatVaryInSpaceBoundTheSolutionByTheirTrueExtremes() {
        Problem.Builder plain = Bench.problem(Grid.TRIANGLES.mesh(8)).velocity(1, 0);
        Summary inlet = Bench.solve(
                plain.build().toBuilder().boundary(new Boundary("left", new Condition.Inflow(Field.of((x, y) -> y)))));
        Summary decay = Bench.solve(plain.velocity(0, 0).reaction(2).source((x, y) -> 2 * y));
        for (Summary summary : List.of(inlet, decay)) {
            assertEquals(1, summary.bounds().upper(), 1e-7);
            assertEquals(List.of(), summary.warnings());
        }
    }

    @Test
    void anExcursionOnTheWayIsReportedWithItsTime() {
        Field step = Field.of((x, y) -> x > 0.2 && x < 0.5 ? 1 : 0);
        Summary summary = Bench.solve(Bench.problem(Grid.SQUARES.mesh(16))
                .velocity(1, 0)
                .value("left", 0)
                .time(new TimeStepping(4, 0.02, step)));
        assertOnly("at t = 0.", summary);
        assertEquals(0, summary.max(), 1e-6);
    }
}
