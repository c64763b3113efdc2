package io.subscale.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.engine.Observer;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshBuilder;
import io.subscale.api.mesh.Rectangle.Cells;
import io.subscale.api.problem.Boundary;
import io.subscale.api.problem.Condition;
import io.subscale.api.problem.Field;
import io.subscale.api.problem.Method;
import io.subscale.api.problem.Point;
import io.subscale.api.problem.PointSource;
import io.subscale.api.problem.Points;
import io.subscale.api.problem.Problem;
import io.subscale.api.problem.TimeStepping;
import io.subscale.api.problem.TimeStepping.Scheme;
import io.subscale.api.result.Solution;
import io.subscale.api.result.Summary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Data that switch in time put in the right amount, and shocks do not ring. */
class SwitchesTest {
    enum Way {
        SOURCE,
        POINT,
        FLUX,
        INFLOW,
        PUMP,
        DOSING_PUMP;

        /** Each puts in the integral of the pulse. */
        Problem.Builder apply(Problem.Builder problem, Field pulse) {
            return switch (this) {
                case SOURCE -> problem.source(new Scaled(pulse, 1.0 / 60));
                case POINT -> problem.pointSource(new PointSource(new Point(3.3, 0.4), pulse));
                case FLUX -> problem.boundary(new Boundary("left", new Condition.Flux(pulse)));
                case INFLOW -> problem.velocity(1, 0).boundary(new Boundary("left", new Condition.Inflow(pulse)));
                case DOSING_PUMP ->
                    problem.velocity(pulse, Field.of(0)).boundary(new Boundary("left", new Condition.Inflow(pulse)));
                case PUMP ->
                    problem.velocity(pulse, Field.of(0))
                            .boundary(new Boundary("left", new Condition.Inflow(Field.of(1))));
            };
        }
    }

    private record Scaled(Field field, double factor) implements Field {
        @Override
        public void evaluate(Points points, double[] values) {
            field.evaluate(points, values);
            for (int i = 0; i < points.count(); i++) {
                values[i] *= factor;
            }
        }

        @Override
        public boolean dependsOnTime() {
            return true;
        }

        @Override
        public Field on(Mesh mesh) {
            return new Scaled(field.on(mesh), factor);
        }

        @Override
        public double[] breaks(double from, double to) {
            return field.breaks(from, to);
        }
    }

    private static Problem.Builder column(Scheme scheme, double step) {
        return Problem.on(Bench.rectangle(60, 1, 60, 1, Cells.QUADRILATERAL))
                .diffusion(0.5)
                .time(new TimeStepping(8, step, Field.of(0), scheme));
    }

    @Property(tries = 60, seed = "12")
    void aPulsePutsInItsAmount(
            @ForAll Way way,
            @ForAll Scheme scheme,
            @ForAll boolean limited,
            @ForAll @DoubleRange(max = 3) double on,
            @ForAll @DoubleRange(min = 0.1, max = 3) double length,
            @ForAll @IntRange(min = 4, max = 16) int steps) {
        Field pulse = Field.of((x, y, t) -> t >= on && t < on + length ? 1 : 0);
        Summary summary = Bench.solve(way.apply(column(scheme, 8.0 / steps), pulse)
                .method(Method.defaults().withLimiter(limited ? "afc" : "none")));
        assertEquals(length, summary.integral(), 1e-5 * length);
        assertTrue(summary.runBalance().orElseThrow().relativeImbalance() < 1e-9);
    }

    @ParameterizedTest
    @EnumSource
    void aConstantPointSourcePutsInItsAmount(Scheme scheme) {
        assertEquals(
                24, Bench.solve(Way.POINT.apply(column(scheme, 1), Field.of(3))).integral(), 1e-9);
    }

    @ParameterizedTest
    @EnumSource
    void aSmoothSourcePutsInItsAmount(Scheme scheme) {
        assertEquals(
                512.0 / 3,
                Bench.solve(Way.POINT.apply(column(scheme, 1), Field.of((x, y, t) -> t * t)))
                        .integral(),
                1e-8);
    }

    @Property(tries = 30, seed = "13")
    void aRaisedFaceDoesNotRing(
            @ForAll Scheme scheme,
            @ForAll @DoubleRange(max = 0.2) double when,
            @ForAll @IntRange(min = 3, max = 40) int steps) {
        double[] most = {0};
        Bench.engine()
                .solve(
                        Problem.on(Bench.rectangle(1, 0.2, 40, 2, Cells.FALLING))
                                .diffusion(1)
                                .value("left", Field.of((x, y, t) -> t >= when ? 1 : 0))
                                .time(new TimeStepping(0.5, 0.5 / steps, Field.of(0), scheme))
                                .build(),
                        new Observer() {
                            @Override
                            public void step(int step, Solution frame) {
                                most[0] = Math.max(
                                        most[0],
                                        Math.max(
                                                frame.summary().max() - 1,
                                                -frame.summary().min()));
                                assertTrue(frame.summary()
                                                .runBalance()
                                                .orElseThrow()
                                                .relativeImbalance()
                                        < 1e-9);
                            }
                        });
        assertEquals(0, most[0], 0.01);
    }

    @Property(tries = 40, seed = "14")
    void aPulseInAFixedValueIsCarriedIn(
            @ForAll Scheme scheme,
            @ForAll boolean limited,
            @ForAll Cells cells,
            @ForAll boolean shortSteps,
            @ForAll @DoubleRange(min = 0.1, max = 2) double on,
            @ForAll @DoubleRange(min = 0.03, max = 1.5) double length) {
        Summary summary = Bench.solve(Problem.on(Bench.rectangle(40, 1, 80, 1, cells))
                .method(Method.defaults().withLimiter(limited ? "afc" : "none"))
                .velocity(1, 0)
                .value("left", Field.of((x, y, t) -> t > on && t < on + length ? 1 : 0))
                .time(new TimeStepping(10, shortSteps ? 0.125 : 0.5, Field.of(0), scheme)));
        assertTrue(!limited || summary.min() >= 0);
        assertEquals(length, summary.integral(), 1e-3 * length);
        assertTrue(summary.runBalance().orElseThrow().relativeImbalance() < 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "afc"})
    void aPulseInAFixedValueMayBeOnAtTheStart(String limiter) {
        Summary summary = Bench.solve(column(Scheme.BDF2, 0.5)
                .method(Method.defaults().withLimiter(limiter))
                .velocity(2, 0)
                .value("left", Field.of((x, y, t) -> t < 0.05 ? 10 : 0)));
        assertEquals(1, summary.integral(), 1e-3);
    }

    /** The front stops at the inlet, where the mesh still holds a share of a cell in doubt. */
    @Test
    void aFixedValueMaySwitchWithItsPump() {
        Field pulse = Field.of((x, y, t) -> t > 0.3 && t < 0.4 ? 1 : 0);
        Summary summary = Bench.solve(column(Scheme.BDF2, 1)
                .diffusion(0)
                .velocity(new Scaled(pulse, 100), Field.of(0))
                .value("left", pulse));
        assertEquals(10, summary.integral(), 0.2);
    }

    @Test
    void aPulseOnAnInnerLineIsCarriedOffUnderTheLimiter() {
        MeshBuilder strip = new MeshBuilder();
        for (int column = 0; column <= 40; column++) {
            strip.vertex(column / 2.0, 0);
            strip.vertex(column / 2.0, 1);
        }
        for (int first = 0; first < 80; first += 2) {
            strip.quadrilateral(first, first + 2, first + 3, first + 1);
        }
        strip.addToGroup(1, 0, 1);
        strip.addToGroup(2, 12, 13);
        Summary summary = Bench.solve(Problem.on(strip.build())
                .method(Method.defaults().withLimiter("afc"))
                .velocity(1, 0)
                .value("1", 0)
                .value("2", Field.of((x, y, t) -> t > 0.3 && t < 0.5 ? 5 : 0))
                .time(new TimeStepping(6, 0.1, Field.of(0))));
        assertEquals(1, summary.integral(), 1e-3);
    }

    @Test
    void aFluxAtAnInletIsWarnedOf() {
        Summary summary =
                Bench.solve(Way.FLUX.apply(column(Scheme.BDF2, 1), Field.of(1)).velocity(5, 0));
        assertTrue(summary.integral() > 100 * 8);
        assertTrue(summary.warnings().stream().anyMatch(warning -> warning.contains("use inflow")));
    }
}
