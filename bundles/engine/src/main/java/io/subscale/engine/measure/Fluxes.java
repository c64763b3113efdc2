package io.subscale.engine.measure;

import io.subscale.api.mesh.EdgeGroup;
import io.subscale.api.result.Balance;
import io.subscale.api.result.BoundaryFlux;
import io.subscale.engine.assembly.EdgePoints;
import io.subscale.engine.assembly.EdgeTerms;
import io.subscale.engine.assembly.VolumeTerms;
import io.subscale.engine.assembly.Walls;
import io.subscale.engine.space.Space;
import io.subscale.library.parallel.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The outward flux through each edge, and the balance of the whole.
 *
 * <p>The diffusive flux at a fixed node is what that node's own equation lacks. This is conservative, and right even where
 * the mesh does not resolve the layer. A node's flux is shared among its edges as the gradient suggests, and the
 * remainder by length.
 */
final class Fluxes {
    /** Where all is at rest the fluxes are rounding error; this share of what cancelled then serves as the turnover. */
    private static final double LEAST_TURNOVER = 1e-5;

    private final Space space;
    private final Walls walls;
    private final State state;
    private final EdgeTerms edges;
    private final EdgePoints points;
    private final double[] advective;
    private final double[] diffusive;

    Fluxes(Space space, Walls walls, State state) {
        this.space = space;
        this.walls = walls;
        this.state = state;
        edges = state.terms.edges();
        points = edges.points();
        advective = new double[walls.edgeCount()];
        diffusive = new double[walls.edgeCount()];
        double[] remainder = state.reactions.clone();
        for (int point = 0; point < points.count(); point++) {
            integrate(point, remainder);
        }
        share(remainder, true);
        share(remainder, false);
    }

    private void integrate(int point, double[] remainder) {
        int edge = point / points.perEdge;
        double u = points.value(point, state.stage);
        boolean fixed = walls.isFixedEdge(edge);
        double inward = points.weight(point)
                * (fixed ? edges.gradientFlux(point, state.stage) : edges.prescribedFlux(point, u));
        advective[edge] += points.weight(point) * edges.outflow(point) * u;
        diffusive[edge] -= inward;
        for (int i = 0; i < space.sideSize() && fixed; i++) {
            remainder[walls.fixedIndex(points.node(edge, i))] -= inward * points.shape(point, i);
        }
    }

    /** Hands each node's remainder to its fixed edges; in a second round, to the other edges of a node that has none. */
    private void share(double[] remainder, boolean fixedEdges) {
        int[] chosen = IntStream.range(0, walls.edgeCount())
                .filter(edge -> walls.isFixedEdge(edge) == fixedEdges)
                .toArray();
        double[] length = new double[remainder.length];
        for (int edge : chosen) {
            fixedIndices(edge).forEach(index -> length[index] += points.length(edge));
        }
        for (int edge : chosen) {
            fixedIndices(edge)
                    .forEach(index -> diffusive[edge] -= remainder[index] * points.length(edge) / length[index]);
        }
        Arrays.setAll(remainder, index -> length[index] > 0 ? 0 : remainder[index]);
    }

    private IntStream fixedIndices(int edge) {
        return IntStream.range(0, space.sideSize())
                .map(i -> points.node(edge, i))
                .filter(walls::isFixed)
                .map(walls::fixedIndex);
    }

    List<BoundaryFlux> byGroup() {
        List<BoundaryFlux> fluxes = new ArrayList<>();
        boolean[] grouped = new boolean[walls.edgeCount()];
        for (EdgeGroup group : space.mesh().groups()) {
            int[] own = IntStream.range(0, group.size())
                    .map(i -> walls.edge(group.cell(i), group.side(i)))
                    .filter(edge -> edge >= 0)
                    .toArray();
            if (own.length > 0) {
                fluxes.add(sum(group.label(), own));
                Arrays.stream(own).forEach(edge -> grouped[edge] = true);
            }
        }
        int[] rest = IntStream.range(0, grouped.length)
                .filter(edge -> !grouped[edge])
                .toArray();
        if (rest.length > 0) {
            fluxes.add(sum(fluxes.isEmpty() ? "all" : "(no group)", rest));
        }
        return List.copyOf(fluxes);
    }

    private BoundaryFlux sum(String label, int[] own) {
        return new BoundaryFlux(
                label,
                Arrays.stream(own).mapToDouble(edge -> advective[edge]).sum(),
                Arrays.stream(own).mapToDouble(edge -> diffusive[edge]).sum());
    }

    Balance balance() {
        double outflow = 0;
        double gross = 0;
        for (int edge = 0; edge < advective.length; edge++) {
            outflow += advective[edge] + diffusive[edge];
            gross += Math.abs(advective[edge]) + Math.abs(diffusive[edge]);
        }
        VolumeTerms operator = state.terms.operator();
        double[] load = state.terms.sources().load;
        double[] source = total(load.length, node -> load[node]);
        double[] decay = total(operator.decay.length, node -> operator.decay[node] * state.stage[node]);
        double[] storage = total(
                state.past.length, node -> operator.volume[node] * state.rate * (state.stage[node] - state.past[node]));
        double stored = total(state.past.length, node -> operator.volume[node] * state.rate * state.stage[node])[1];
        double turnover =
                Math.max(gross + source[1] + decay[1] + storage[1], LEAST_TURNOVER * (state.cancelled + stored));
        return new Balance(source[0], outflow, decay[0], storage[0], turnover);
    }

    /** The sum of some terms, and the sum of their magnitudes. */
    private static double[] total(int count, IntToDoubleFunction term) {
        double[] magnitudes = new double[Parallel.rangeCount(count)];
        double sum = Parallel.sum(count, (from, to) -> {
            double part = 0;
            double magnitude = 0;
            for (int i = from; i < to; i++) {
                double value = term.applyAsDouble(i);
                part += value;
                magnitude += Math.abs(value);
            }
            magnitudes[Parallel.rangeIndex(from)] = magnitude;
            return part;
        });
        return new double[] {sum, Arrays.stream(magnitudes).sum()};
    }
}
