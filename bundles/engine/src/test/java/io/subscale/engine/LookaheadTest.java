package io.subscale.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.engine.Observer;
import io.subscale.api.engine.Simulation;
import io.subscale.api.problem.Boundary;
import io.subscale.api.problem.Condition;
import io.subscale.api.problem.Continuity;
import io.subscale.api.problem.Field;
import io.subscale.api.problem.Method;
import io.subscale.api.problem.Points;
import io.subscale.api.problem.Problem;
import io.subscale.api.problem.TimeStepping;
import io.subscale.api.result.Solution;
import io.subscale.engine.Bench.Grid;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** A run may interpolate its operator in time. A simulation that is stepped from outside never does, and is the reference. */
class LookaheadTest {
    private static final int STEPS = 40;
    private static final double STEP = 0.004;

    private record Scaled(DoubleUnaryOperator weight, Field steady) implements Field {
        @Override
        public List<Part> separated(double time) {
            return List.of(new Part(weight.applyAsDouble(time), steady));
        }

        @Override
        public void evaluate(Points points, double[] values) {
            steady.evaluate(points, values);
            for (int i = 0; i < points.count(); i++) {
                values[i] *= weight.applyAsDouble(points.time());
            }
        }

        @Override
        public boolean dependsOnTime() {
            return true;
        }
    }

    /** A slug goes round a vortex, whose strength changes. */
    private static Problem.Builder vortex(DoubleUnaryOperator strength) {
        return Problem.on(Grid.TRIANGLES.mesh(71))
                .velocity(
                        new Scaled(strength, Field.of((x, y) -> x * (1 - x) * (2 - 4 * y))),
                        new Scaled(strength, Field.of((x, y) -> y * (1 - y) * (4 * x - 2))))
                .diffusion(1e-5)
                .time(new TimeStepping(
                        STEPS * STEP,
                        STEP,
                        Field.of((x, y) -> Math.hypot(x - 0.5, y - 0.75) < 0.15 ? 1 : 0),
                        TimeStepping.Scheme.BDF2));
    }

    /** Compares every step, and returns how many were assembled. */
    private static int assemblies(Problem.Builder builder) {
        Problem problem = builder.build();
        try (Simulation reference = Bench.engine().start(problem)) {
            Solution last = Bench.engine().solve(problem, new Observer() {
                @Override
                public void step(int step, Solution frame) {
                    Solution assembled = step == 0 ? reference.solution() : reference.advance(STEP);
                    assertArrayEquals(assembled.values(), frame.values(), 1e-6, "step " + step);
                    assertEquals(assembled.velocityX(777), frame.velocityX(777), 1e-6, "step " + step);
                }
            });
            assertEquals(
                    reference.solution().summary().runBalance().orElseThrow().relativeImbalance(),
                    last.summary().runBalance().orElseThrow().relativeImbalance(),
                    1e-8);
            return last.summary().counts().get("assemblies");
        }
    }

    @Test
    void aSmoothChangeIsSeldomAssembled() {
        int count = assemblies(vortex(t -> Math.cos(2 * t)).source((x, y) -> x));
        assertTrue(count <= STEPS / 3, count + " assemblies");
    }

    @Test
    void aFlowThatTurnsAndAGustBetweenKeysAreNotMissed() {
        // Tau times the velocity jumps at the turn, though the velocity is linear in time.
        int count = assemblies(vortex(t -> 20 * (0.07 - t) + 3 * Math.exp(-Math.pow((t - 0.13) / STEP, 2))));
        assertTrue(count <= STEPS + 10, count + " assemblies");
    }

    @Test
    void aMendedFlowKeepsItsBalanceUnderTheLimiter() {
        int count = assemblies(vortex(t -> 1)
                .velocity(new Scaled(t -> 1 + t, Field.of((x, y) -> 1 + 0.2 * x * y)), Field.of(0))
                .continuity(Continuity.ENFORCE)
                .boundary(new Boundary("left", new Condition.Inflow(Field.of(0.5))))
                .method(Method.defaults().withLimiter("afc")));
        assertTrue(count <= STEPS / 2, count + " assemblies");
    }
}
