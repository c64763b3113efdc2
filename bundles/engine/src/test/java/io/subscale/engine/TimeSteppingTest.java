package io.subscale.engine;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.ComputationException;
import io.subscale.api.engine.Observer;
import io.subscale.api.problem.Boundary;
import io.subscale.api.problem.Condition;
import io.subscale.api.problem.Field;
import io.subscale.api.problem.Problem;
import io.subscale.api.problem.TimeStepping;
import io.subscale.api.problem.TimeStepping.Scheme;
import io.subscale.api.result.Solution;
import io.subscale.api.result.Summary;
import io.subscale.engine.Bench.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Time stepping on {@code u = (1 + x + 2 y) cos(3 t + 1)}. Every element holds that exactly at any time, provided the
 * residual has the time derivative, so all the error is the integrator's.
 */
class TimeSteppingTest {
    private static final double MU = 0.01;

    private static double wave(double t) {
        return cos(3 * t + 1);
    }

    private static double u(double x, double y, double t) {
        return (1 + x + 2 * y) * wave(t);
    }

    private static double rate(double x, double y, double t) {
        return -3 * (1 + x + 2 * y) * sin(3 * t + 1);
    }

    enum Change {
        VALUES,
        FLUX,
        INFLOW,
        TRANSFER,
        VELOCITY,
        DIFFUSION,
        REACTION;

        Problem.Builder on(Grid grid, Scheme scheme, int steps) {
            Field exact = Field.of(TimeSteppingTest::u);
            Problem.Builder problem = Bench.problem(grid.mesh(4))
                    .velocity(1, 0.5)
                    .diffusion(MU)
                    .source(Field.of((x, y, t) -> rate(x, y, t) + 2 * wave(t)))
                    .value("all", exact)
                    .exact(exact)
                    .time(new TimeStepping(1, 1.0 / steps, exact, scheme));
            return switch (this) {
                case VALUES -> problem;
                case FLUX ->
                    problem.boundary(new Boundary("right", new Condition.Flux(Field.of((x, y, t) -> MU * wave(t)))));
                case INFLOW ->
                    problem.boundary(new Boundary(
                            "left", new Condition.Inflow(Field.of((x, y, t) -> u(x, y, t) - MU * wave(t)))));
                case TRANSFER ->
                    problem.boundary(new Boundary(
                            "right",
                            new Condition.Transfer(
                                    Field.of((x, y, t) -> 1 + t),
                                    Field.of((x, y, t) -> u(x, y, t) + MU * wave(t) / (1 + t)))));
                case VELOCITY ->
                    problem.velocity(Field.of((x, y, t) -> 1 + t), Field.of(0.5))
                            .source(Field.of((x, y, t) -> rate(x, y, t) + (2 + t) * wave(t)));
                case DIFFUSION ->
                    problem.diffusion(Field.of((x, y, t) -> MU * (1 + x * t)))
                            .source(Field.of((x, y, t) -> rate(x, y, t) + (2 - MU * t) * wave(t)));
                case REACTION ->
                    problem.reaction(Field.of((x, y, t) -> t))
                            .source(Field.of((x, y, t) -> rate(x, y, t) + 2 * wave(t) + t * u(x, y, t)));
            };
        }
    }

    static Stream<Arguments> cases() {
        return Stream.of(Change.values())
                .flatMap(change -> Stream.of(Scheme.values())
                        .flatMap(scheme -> Stream.of(Grid.TRIANGLES, Grid.DISTORTED_QUADRILATERALS)
                                .map(grid -> Arguments.of(change, scheme, grid))));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void eachSchemeHasItsOrder(Change change, Scheme scheme, Grid grid) {
        double order = Bench.order(Bench.l2(change.on(grid, scheme, 64)), Bench.l2(change.on(grid, scheme, 128)));
        assertEquals(scheme == Scheme.EULER ? 1 : 2, order, 0.1);
    }

    @ParameterizedTest
    @EnumSource
    void theFactorizationIsKeptExactlyWhileTheOperatorIsConstant(Change change) {
        Summary summary = Bench.solve(change.on(Grid.SQUARES, Scheme.BDF2, 7));
        assertEquals(
                change.compareTo(Change.TRANSFER) < 0 ? 1 : 7, summary.counts().get("factorizations"));
        assertEquals(7, summary.counts().get("steps"));
        assertTrue(summary.balance().relativeImbalance() < 1e-10);
    }

    @ParameterizedTest
    @EnumSource(names = {"TRIANGLES", "SQUARES"})
    void aMovingHillConvergesInSpaceAndTimeTogether(Grid grid) {
        Field hill =
                Field.of((x, y, t) -> Math.exp(-(Math.pow(x - 0.3 - t, 2) + Math.pow(y - 0.5, 2)) / (0.04 + 4 * MU * t))
                        / (1 + MU * t / 0.01));
        double[] errors = Stream.of(32, 64)
                .mapToDouble(n -> Bench.l2(Bench.problem(grid.mesh(n))
                        .velocity(1, 0)
                        .diffusion(MU)
                        .value("all", hill)
                        .exact(hill)
                        .time(new TimeStepping(0.25, 0.5 / n, hill))))
                .toArray();
        assertEquals(2, Bench.order(errors[0], errors[1]), 0.2);
    }

    @Test
    void aSealedBoxGainsWhatTheSourceGives() {
        Summary summary = Bench.solve(Bench.problem(Grid.DISTORTED_MIXED.mesh(8))
                .velocity((x, y) -> x * (1 - x) * (1 - 2 * y), (x, y) -> -y * (1 - y) * (1 - 2 * x))
                .diffusion(1e-3)
                .source((x, y) -> 2 * x)
                .time(new TimeStepping(3, 0.4, Field.of(1))));
        assertEquals(4, summary.integral(), 1e-10);
        assertEquals(1, summary.balance().storage(), 1e-10);
    }

    @Test
    void framesRunFromTheInitialStateToTheEndAndMayBeKept() {
        List<Solution> frames = new ArrayList<>();
        Problem problem =
                Change.VALUES.on(Grid.SQUARES, Scheme.BDF2, 4).probe(1, 0).build();
        Bench.engine().solve(problem, new Observer() {
            @Override
            public void step(int step, Solution frame) {
                frames.add(step, frame);
            }
        });
        assertEquals(
                List.of(0.0, 0.25, 0.5, 0.75, 1.0),
                frames.stream().map(Solution::time).toList());
        frames.forEach(frame ->
                assertEquals(u(1, 0, frame.time()), frame.summary().probes().get(0), 1e-12));
    }

    @Test
    void anInterruptStopsTheRun() {
        Observer interrupter = new Observer() {
            @Override
            public void step(int step, Solution frame) {
                if (step == 2) {
                    Thread.currentThread().interrupt();
                }
            }
        };
        Problem problem = Change.VALUES.on(Grid.SQUARES, Scheme.BDF2, 9).build();
        assertThrows(ComputationException.class, () -> Bench.engine().solve(problem, interrupter));
        assertTrue(Thread.interrupted());
    }
}
