package io.subscale.study.suite;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Diffusion;
import io.subscale.api.problem.Field;
import io.subscale.api.problem.Method;
import io.subscale.api.problem.Problem;
import io.subscale.api.problem.TimeStepping;
import io.subscale.api.result.Solution;
import io.subscale.engine.Simulator;
import io.subscale.study.Fixtures;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the suite's problems do not show of the provider. */
final class WallAwareTest {
    private static final Method WALL_AWARE =
            Method.defaults().withTau("wall-aware").withElements("p1", "q1");
    private static final Method LOCAL = WALL_AWARE.withTau("generalized-1d");

    private static Mesh square(MeshKind kind) {
        return MappedMesh.of(kind.pattern(20, 20), Benchmarks.named("smooth", ""))
                .mesh();
    }

    private static Solution solve(Problem.Builder problem, Method method) {
        return new Simulator(Fixtures.plugins()).solve(problem.method(method).build());
    }

    private static void assertGain(double least, Problem.Builder problem) {
        double own = solve(problem, WALL_AWARE).summary().errors().orElseThrow().nodalL2();
        double local = solve(problem, LOCAL).summary().errors().orElseThrow().nodalL2();
        assertTrue(least * own < local, own + " against " + local);
    }

    @Test
    void changesNothingOnAnAlignedGrid() {
        Problem.Builder problem = Problem.on(square(MeshKind.QUADRILATERAL))
                .velocity(1, 0)
                .diffusion(0.01)
                .source(1)
                .value("all", 0);
        assertArrayEquals(
                solve(problem, LOCAL).values(), solve(problem, WALL_AWARE).values(), 1e-9);
    }

    @ParameterizedTest
    @EnumSource(MeshKind.class)
    void keepsTheWallsValueOutOfTheFlowWithNoDiffusion(MeshKind kind) {
        DoubleBinaryOperator exact = (x, y) -> x == 1 || y == 1 ? 0 : 1;
        assertGain(
                4,
                Problem.on(square(kind))
                        .velocity(2, 3)
                        .diffusion(0)
                        .value("all", exact)
                        .exact(exact));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 10})
    void fitsTheLayerOfATensorAndAReaction(double reaction) {
        double rate = (1 + Math.sqrt(1 + 4 * 0.01 * reaction)) / (2 * 0.01);
        DoubleBinaryOperator exact = (x, y) -> Math.exp(rate * (x - 1));
        assertGain(
                2,
                Problem.on(square(MeshKind.UNSTRUCTURED))
                        .velocity(1, -0.5)
                        .diffusion(
                                new Diffusion.Tensor(Field.of(0.01), Field.of(0.015), Field.of(0.015), Field.of(0.04)))
                        .reaction(reaction)
                        .value("all", exact)
                        .exact(exact));
    }

    @Test
    void staysWithinTheTimeOfAReaction() {
        Mesh mesh = square(MeshKind.UNSTRUCTURED);
        Solution solution = solve(
                Problem.on(mesh)
                        .velocity(1, 0.1)
                        .diffusion(1e-6)
                        .reaction(30)
                        .source(30)
                        .value("all", 0),
                WALL_AWARE);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            assertTrue(30 * solution.tau(cell) <= 1 + 1e-12);
        }
    }

    @ParameterizedTest
    @EnumSource(MeshKind.class)
    void letsNoDisturbanceGrowInTimeWhereFlowGrazesAWall(MeshKind kind) {
        Problem.Builder problem = Problem.on(square(kind))
                .velocity(1, 0.1)
                .diffusion(1e-6)
                .value("all", 0)
                .time(new TimeStepping(3, 0.004, Field.of((x, y) -> Math.sin(997 * x + 619 * y))));
        Solution end = solve(problem, WALL_AWARE);
        assertEquals(0, end.summary().max() - end.summary().min(), 1e-2);
    }

    @Test
    void isNoWorseThanTheLocalCoefficientWithQuadraticElements() {
        Problem.Builder problem = Fixtures.layers(square(MeshKind.UNSTRUCTURED), 1e-4, LOCAL).told().toBuilder();
        double own = solve(problem, WALL_AWARE.withElements("p2"))
                .summary()
                .errors()
                .orElseThrow()
                .nodalL2();
        double local = solve(problem, LOCAL.withElements("p2"))
                .summary()
                .errors()
                .orElseThrow()
                .nodalL2();
        assertTrue(own < 1.25 * local, own + " against " + local);
    }
}
