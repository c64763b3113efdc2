package io.subscale.limiter.afc;

import io.subscale.api.limiter.DiscreteEquation;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Splits the SUPG equation into a monotone part and fluxes between nodes.
 *
 * <p>What SUPG does to source and reaction is taken out as fluxes, which leaves a matrix whose row sums are the Galerkin
 * reaction and a load with the sign of the source. The least symmetric diffusion that removes that matrix's positive
 * off-diagonal entries then gives the low-order matrix, an M-matrix on any mesh.
 */
final class Splitting {
    /** Growth at one node lifts the bounds of all, so the larger rounding of sheared cells must not pass for it. */
    private static final double LEAST_GROWTH = 1e-10;

    /** With no reaction, only flow against a closed wall makes u grow, and that is plain to see. */
    private static final double LEAST_PILING = 1e-7;

    /** A without the fluxes {@code decayFluxes_ij (u_i + u_j) / 2}. */
    final double[] transport;

    /** The row sums of {@link #transport}: reaction and losses through the boundary. */
    final double[] loss;

    final List<Detours.Detour> detours;

    private final Graph graph;

    Splitting(Graph graph, DiscreteEquation equation) {
        this.graph = graph;
        transport = transport(graph, equation);
        detours = Detours.of(graph, graph.fixedNodes, transport);
        loss = new double[graph.size];
        boolean reacts = equation.decayFluxes().length > 0;
        graph.forEachNode(
                node -> loss[node] = loss(graph.rowSum(node, transport), graph.rowNorm(node, transport), reacts));
    }

    /** The equation's own array if it has no decay fluxes. */
    static double[] transport(Graph graph, DiscreteEquation equation) {
        double[] decayFluxes = equation.decayFluxes();
        if (decayFluxes.length == 0) {
            return equation.matrix();
        }
        double[] transport = equation.matrix().clone();
        graph.forEachNode(node -> {
            for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
                transport[entry] -= decayFluxes[entry] / 2;
                transport[graph.diagonal[node]] -= decayFluxes[entry] / 2;
            }
        });
        return transport;
    }

    /** What the sum of a row with some norm says of its node's loss. */
    static double loss(double sum, double norm, boolean reacts) {
        boolean grows = sum < -(reacts ? LEAST_GROWTH : LEAST_PILING) * norm;
        return grows ? sum : Math.max(0, significant(sum, norm));
    }

    /** A sum, or zero if it is the rounding error of its terms, whose sign must not pass for a source or a loss. */
    private static double significant(double sum, double terms) {
        return Math.abs(sum) > 1e-13 * terms ? sum : 0;
    }

    /** The part of an entry that could carry its row's node out of bounds. A fixed node has no bounds to leave. */
    double harmful(int node, int entry) {
        return graph.fixed[node] || entry == graph.diagonal[node] ? 0 : Math.max(0, transport[entry]);
    }

    private double diffusion(int node, int entry) {
        return Math.max(harmful(node, entry), harmful(graph.neighbour[entry], graph.mirror[entry]));
    }

    double lowOrderDiagonal(int node) {
        double sum = transport[graph.diagonal[node]];
        for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
            sum += diffusion(node, entry);
        }
        return sum;
    }

    /** The matrix with a share of the low-order diffusion: on each edge, the larger of its ends' shares. */
    double[] withDiffusion(IntToDoubleFunction share) {
        double[] matrix = transport.clone();
        graph.forEachNode(node -> {
            for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
                int other = graph.neighbour[entry];
                double mine = graph.fixed[node] ? 0 : share.applyAsDouble(node);
                double theirs = graph.fixed[other] ? 0 : share.applyAsDouble(other);
                double diffusion = diffusion(node, entry) * Math.max(mine, theirs);
                matrix[entry] -= diffusion;
                matrix[graph.diagonal[node]] += diffusion;
            }
        });
        Detours.divertDiffusion(graph, detours, share, matrix);
        return matrix;
    }

    /** The load without SUPG's source fluxes, and with no sign that only rounding gave it. It must not be changed. */
    static double[] galerkinLoad(Graph graph, DiscreteEquation equation) {
        double[] given = equation.load();
        double[] fluxes = equation.sourceFluxes();
        double[] load = fluxes.length == 0 ? given : new double[graph.size];
        if (fluxes.length > 0) {
            graph.forEachNode(node ->
                    load[node] = significant(given[node] - graph.rowSum(node, fluxes), graph.rowNorm(node, fluxes)));
        }
        // A point source on an edge gives the opposite corner the rounding error of its shape function.
        Range range = Range.of(load);
        double lesser = Math.min(-range.low(), range.high());
        if (lesser <= 0 || significant(lesser, range.magnitude()) > 0) {
            return load;
        }
        Range sign = new Range(range.low() + range.high(), range.low() + range.high()).sign();
        return Arrays.stream(load).map(sign::clamp).toArray();
    }
}
