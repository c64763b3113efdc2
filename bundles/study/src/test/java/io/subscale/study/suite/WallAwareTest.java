package io.subscale.study.suite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshBuilder;
import io.subscale.api.mesh.Rectangle;
import io.subscale.api.problem.Diffusion;
import io.subscale.api.problem.Field;
import io.subscale.api.problem.Method;
import io.subscale.api.problem.Problem;
import io.subscale.api.problem.TimeStepping;
import io.subscale.api.result.Solution;
import io.subscale.engine.Simulator;
import io.subscale.study.Fixtures;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    @ParameterizedTest
    @CsvSource({"QUADRILATERAL, 20, 20", "QUADRILATERAL, 8, 60", "FALLING, 8, 60", "RISING, 60, 8"})
    void isExactAtTheNodesOfAnAlignedGrid(MeshKind kind, int columns, int rows) {
        Mesh mesh = MappedMesh.of(kind.pattern(columns, rows), Benchmarks.named("smooth", ""))
                .mesh();
        DoubleBinaryOperator exact = (x, y) -> x - Math.exp((x - 1) / 0.03);
        Problem.Builder problem = Problem.on(mesh)
                .velocity(1, 0)
                .diffusion(0.03)
                .source(1)
                .value("all", exact)
                .exact(exact);
        assertEquals(
                0, solve(problem, WALL_AWARE).summary().errors().orElseThrow().nodalL2(), 1e-10);
    }

    @ParameterizedTest
    @CsvSource({"2, 0.01", "1, 0.2", "20, 0.01", "200, 0.03", "200, 1e-5"})
    void isExactInOneDimensionWithFreeSides(int rows, double mu) {
        DoubleBinaryOperator exact = (x, y) -> (Math.exp((x - 1) / mu) - Math.exp(-1 / mu)) / (1 - Math.exp(-1 / mu));
        Problem.Builder problem = Problem.on(grid(0.1, rows, Rectangle.Cells.QUADRILATERAL))
                .velocity(1, 0)
                .diffusion(mu)
                .value("left", 0)
                .value("right", 1)
                .exact(exact);
        assertEquals(
                0, solve(problem, WALL_AWARE).summary().errors().orElseThrow().nodalMax(), 1e-6);
    }

    /** Below a Péclet number of 1.07 the triangles on one of the sides would need a negative tau. */
    @ParameterizedTest
    @CsvSource({"FALLING, 1, 0.02", "RISING, 2, 0.01", "FALLING, 20, 0.023", "RISING, 50, 1e-5"})
    void isExactInOneDimensionOnTrianglesWithFreeSides(Rectangle.Cells cells, int rows, double mu) {
        DoubleBinaryOperator exact = (x, y) -> x - Math.exp((x - 1) / mu);
        Problem.Builder problem = Problem.on(grid(0.1, rows, cells))
                .velocity(1, 0)
                .diffusion(mu)
                .source(1)
                .value("left", 0)
                .value("right", 0)
                .exact(exact);
        assertEquals(
                0, solve(problem, WALL_AWARE).summary().errors().orElseThrow().nodalMax(), 1e-6);
    }

    /** A fit that took the jump for even would leave an error of the first order beside the walls. */
    @ParameterizedTest
    @EnumSource(Rectangle.Cells.class)
    void keepsTheSecondOrderWhereTheJumpVariesAlongAWall(Rectangle.Cells cells) {
        DoubleBinaryOperator exact = (x, y) -> x == 1 || y == 1 ? 0 : Math.exp(1.5 * x - y) + x;
        double[] errors = new double[2];
        for (int level = 0; level < 2; level++) {
            Mesh mesh =
                    new Simulator(Fixtures.plugins()).mesh(new Rectangle(0, 0, 1, 1, 16 << level, 16 << level, cells));
            Problem.Builder problem = Problem.on(mesh)
                    .velocity(2, 3)
                    .diffusion(0)
                    .source(2)
                    .value("all", exact)
                    .exact(exact);
            errors[level] =
                    solve(problem, WALL_AWARE).summary().errors().orElseThrow().nodalL2();
        }
        assertTrue(errors[0] > 3.5 * errors[1], errors[0] + " falls to " + errors[1]);
    }

    /** The profile is a parabola far from the inlet, which no streamline without diffusion would bring. */
    @Test
    void startsNoSawtoothAtTheOutletOfADevelopedChannel() {
        Simulator engine = new Simulator(Fixtures.plugins());
        Mesh mesh = engine.mesh(new Rectangle(0, 0, 200, 1, 40, 20, Rectangle.Cells.QUADRILATERAL));
        Solution solution = solve(
                Problem.on(mesh).velocity(1, 0).diffusion(0.01).source(0.08).value("all", 0), WALL_AWARE);
        for (double x = 150; x < 200; x += 5) {
            assertEquals(1, solution.at(x, 0.5), 0.02);
        }
    }

    /** The cells are ten times as wide as they are long, and u bends across them. */
    @Test
    void cancelsTheLeadingErrorOfALayerAlongAWall() {
        DoubleBinaryOperator exact = (x, y) -> Erf.erfc(y / Math.sqrt(0.04 * (Math.hypot(x + 0.5, y) + x + 0.5)));
        assertGain(
                2,
                Problem.on(new Simulator(Fixtures.plugins())
                                .mesh(new Rectangle(0, 0, 1, 1, 100, 10, Rectangle.Cells.QUADRILATERAL)))
                        .velocity(1, 0)
                        .diffusion(0.02)
                        .value("all", exact)
                        .exact(exact));
    }

    @Test
    void upwindsBesideAWallAlongTheFlowWithNoDiffusion() {
        Mesh mesh = square(MeshKind.QUADRILATERAL);
        Solution solution =
                solve(Problem.on(mesh).velocity(1, 0).diffusion(0).source(1).value("all", 0), WALL_AWARE);
        assertEquals(0.025, solution.tau(10), 1e-9);
    }

    private static Mesh grid(double height, int rows, Rectangle.Cells cells) {
        return new Simulator(Fixtures.plugins()).mesh(new Rectangle(0, 0, 1, height, 20, rows, cells));
    }

    /** The flow brings 3, which one of its two walls holds. So only the other has a layer. */
    @Property(tries = 15, seed = "3")
    void keepsACornersJumpOutOfTheFlow(
            @ForAll Rectangle.Cells cells, @ForAll @DoubleRange(min = 0.2, max = 3) double slope, @ForAll boolean top) {
        Problem.Builder problem = Problem.on(grid(1, 20, cells))
                .velocity(1, slope)
                .diffusion(1e-6)
                .value("all", 3)
                .value(top ? "top" : "right", 2)
                .exact((x, y) -> (top ? y : x) == 1 ? 2 : 3);
        assertEquals(
                0, solve(problem, WALL_AWARE).summary().errors().orElseThrow().nodalMax(), 1e-3);
    }

    @Test
    void cancelsTheLeadingErrorOfASmoothSolution() {
        double mu = 1 / 120.0;
        DoubleBinaryOperator exact = (x, y) -> Math.sin(Math.PI * x) * Math.sin(Math.PI * y);
        assertGain(
                2,
                Problem.on(square(MeshKind.QUADRILATERAL))
                        .velocity(0.96, 0.28)
                        .diffusion(mu)
                        .source((x, y) -> Math.PI
                                * (0.96 * Math.cos(Math.PI * x) * Math.sin(Math.PI * y)
                                        + 0.28 * Math.sin(Math.PI * x) * Math.cos(Math.PI * y)
                                        + 2 * Math.PI * mu * exact.applyAsDouble(x, y)))
                        .value("all", exact)
                        .exact(exact));
    }

    /** Radial flow has the solution r^(q / mu), where q is its strength. */
    @ParameterizedTest
    @ValueSource(doubles = {-1, 1})
    void fitsTheLayerOfACurvedWall(double strength) {
        double radius = strength > 0 ? 2 : 1;
        DoubleBinaryOperator exact = (x, y) -> Math.pow(Math.hypot(x, y) / radius, strength / 0.02);
        assertGain(
                2,
                Problem.on(MappedMesh.of(MeshKind.UNSTRUCTURED.pattern(40, 20), Benchmarks.named("bend", ""))
                                .mesh())
                        .velocity((x, y) -> strength * x / (x * x + y * y), (x, y) -> strength * y / (x * x + y * y))
                        .diffusion(0.02)
                        .value("all", exact)
                        .exact(exact));
    }

    /** A cell there may take the optimum for its depth, but none moves as far as a fit would take it. */
    @Test
    void fitsNoLayerToAWallThatTurnsTheFlowAside() {
        Mesh mesh = square(MeshKind.UNSTRUCTURED);
        Problem.Builder problem = Problem.on(mesh)
                .velocity((x, y) -> 2 * (2 * y - 1) * x * (1 - x), (x, y) -> -2 * (2 * x - 1) * y * (1 - y))
                .diffusion(0.002)
                .source(1);
        Solution free = solve(problem.reaction(1), WALL_AWARE);
        Solution walled = solve(problem.value("all", 0), WALL_AWARE);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            assertEquals(0, Math.log(walled.tau(cell) / free.tau(cell)), Math.log(3));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 1})
    void fitsEitherFaceOfAWallInsideTheMesh(double upwards) {
        Mesh square = square(MeshKind.FALLING);
        MeshBuilder mesh = new MeshBuilder();
        for (int vertex = 0; vertex < square.vertexCount(); vertex++) {
            mesh.vertex(square.x(vertex), square.y(vertex));
        }
        for (int cell = 0; cell < square.cellCount(); cell++) {
            mesh.triangle(square.corner(cell, 0), square.corner(cell, 1), square.corner(cell, 2));
        }
        for (int column = 0; column < 20; column++) {
            mesh.addToGroup(1, 210 + column, 211 + column);
        }
        DoubleBinaryOperator exact = (x, y) -> upwards * (y - 0.5) > 0 ? 1 : Math.exp(upwards * (y - 0.5) / 0.005);
        mesh.nameGroup(1, "plate");
        assertGain(
                4,
                Problem.on(mesh.build())
                        .velocity(2, upwards)
                        .diffusion(0.005)
                        .value("all", exact)
                        .value("plate", 1)
                        .exact(exact));
    }

    @Test
    void takesAReactionThatIsSingularOnTheOutflowWall() {
        DoubleBinaryOperator rate = (x, y) -> 1 / Math.sqrt(1 - x);
        Problem.Builder problem = Problem.on(square(MeshKind.FALLING))
                .velocity(1, 0.5)
                .diffusion(0.01)
                .reaction(rate)
                .source(rate)
                .value("all", 1);
        assertEquals(1, solve(problem, WALL_AWARE).summary().min(), 1e-9);
    }

    @Test
    void copesWithWallsOnBothSidesOfAPinch() {
        MeshBuilder mesh = new MeshBuilder();
        int pinch = mesh.vertex(0, 0);
        for (int side = -1; side <= 1; side += 2) {
            int low = mesh.vertex(side, -1);
            int high = mesh.vertex(side, 1);
            mesh.triangle(pinch, low, high);
            mesh.addToGroup(1, low, high);
        }
        mesh.nameGroup(1, "ends");
        Problem.Builder problem = Problem.on(mesh.build())
                .velocity((x, y) -> Math.signum(x), (x, y) -> 0)
                .diffusion(1)
                .value("ends", 2);
        assertEquals(2, solve(problem, WALL_AWARE).summary().min(), 1e-9);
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
