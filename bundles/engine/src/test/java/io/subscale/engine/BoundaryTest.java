package io.subscale.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshBuilder;
import io.subscale.api.problem.Boundary;
import io.subscale.api.problem.Condition;
import io.subscale.api.problem.Field;
import io.subscale.api.problem.Problem;
import io.subscale.api.result.BoundaryFlux;
import io.subscale.api.result.Summary;
import io.subscale.engine.Bench.Grid;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Which entry holds where, and what flows through the boundary. */
class BoundaryTest {
    private static Problem.Builder square() {
        return Bench.problem(Grid.SQUARES.mesh(10)).diffusion(1);
    }

    @Test
    void theLaterValueWinsAtSharedNodesAndPredicatesActNodeByNode() {
        Summary summary = Bench.solve(square().value("all", 0)
                .boundary(new Boundary(
                        List.of("top", "4"),
                        Field.of((x, y) -> x < 1 && y > 0.7 ? 1 : 0),
                        new Condition.Value(Field.of(1))))
                .probe(0, 0.7)
                .probe(0, 0.8)
                .probe(0.9, 1)
                .probe(1, 1));
        double[] expected = {0, 1, 1, 0};
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], summary.probes().get(i), 1e-12);
        }
    }

    @Test
    void aLaterFluxFreesItsEdgesFromAnEarlierValue() {
        Summary summary = Bench.solve(square().value("all", 5)
                .boundary(new Boundary(List.of("all"), Field.of((x, y) -> x), new Condition.Flux(Field.of(0))))
                .boundary(new Boundary("right", new Condition.Flux(Field.of(2))))
                .exact((x, y) -> 5 + 2 * x));
        assertEquals(0, summary.errors().orElseThrow().nodalMax(), 1e-10);
        assertEquals(2, Bench.flux(summary, "left").total(), 1e-10);
        assertEquals(-2, Bench.flux(summary, "right").total(), 1e-10);
    }

    @Test
    void anInflowAdmitsExactlyWhatTheFluidCarries() {
        Summary summary = Bench.solve(
                square().velocity(3, 0).reaction(4).boundary(new Boundary("all", new Condition.Inflow(Field.of(2)))));
        assertEquals(-6, Bench.flux(summary, "left").total(), 1e-10);
        assertEquals(0, Bench.flux(summary, "right").diffusive(), 1e-10);
        // Danckwerts's reactor at a Péclet number of 3 and a Damköhler number of 4/3 has q = 5/3.
        double q = 5.0 / 3;
        double passed = 4
                * q
                * Math.exp(1.5)
                / (Math.pow(1 + q, 2) * Math.exp(1.5 * q) - Math.pow(1 - q, 2) * Math.exp(-1.5 * q));
        assertEquals(6 * passed, Bench.flux(summary, "right").total(), 5e-3);
    }

    @Test
    void aValueOnInnerEdgesIsASourceInTheBalance() {
        MeshBuilder builder = new MeshBuilder();
        for (int v = 0; v < 6; v++) {
            builder.vertex(v % 3, v < 3 ? 0 : 1);
        }
        builder.quadrilateral(0, 1, 4, 3);
        builder.quadrilateral(1, 2, 5, 4);
        builder.addToGroup(7, 4, 1);
        builder.addToGroup(8, 0, 3);
        builder.addToGroup(8, 2, 5);
        Mesh mesh = builder.build();
        Summary summary =
                Bench.solve(Bench.problem(mesh).diffusion(3).value("7", 1).value("8", 0));
        assertEquals(
                List.of("7", "8", "(no group)"),
                summary.fluxes().stream().map(BoundaryFlux::group).toList());
        assertEquals(-6, Bench.flux(summary, "7").total(), 1e-12);
        assertEquals(6, Bench.flux(summary, "8").total(), 1e-12);
    }

    @ParameterizedTest
    @EnumSource
    void theBalanceClosesForADivergenceFreeFlowWithEveryTerm(Grid grid) {
        Summary summary = Bench.solve(Bench.problem(grid.mesh(12))
                .velocity((x, y) -> 2 * y * (1 - x * x), (x, y) -> -2 * x * (1 - y * y))
                .diffusion((x, y) -> 1e-3 * (1 + x))
                .reaction((x, y) -> y)
                .source((x, y) -> Math.exp(x))
                .boundary(new Boundary("left", new Condition.Inflow(Field.of(1))))
                .boundary(new Boundary("top", new Condition.Transfer(Field.of(0.1), Field.of(3))))
                .boundary(new Boundary("right", new Condition.Flux(Field.of(0.01))))
                .boundary(new Boundary(
                        List.of("bottom"), Field.of((x, y) -> x > 0.4 ? 1 : 0), new Condition.Value(Field.of(2)))));
        double outflow =
                summary.fluxes().stream().mapToDouble(BoundaryFlux::total).sum();
        assertEquals(Math.E - 1, summary.balance().source(), 1e-7);
        assertEquals(summary.balance().source() - summary.balance().decay(), outflow, 1e-10);
        assertTrue(summary.balance().relativeImbalance() < 1e-10);
    }
}
