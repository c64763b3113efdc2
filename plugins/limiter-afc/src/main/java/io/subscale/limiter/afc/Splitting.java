package io.subscale.limiter.afc;

import io.subscale.api.limiter.DiscreteEquation;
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

    /** A without the fluxes {@code decayFluxes_ij (u_i + u_j) / 2}. */
    final double[] transport;

    /** The row sums of {@link #transport}: reaction and losses through the boundary. */
    final double[] loss;

    private final Graph graph;

    Splitting(Graph graph, DiscreteEquation equation) {
        this.graph = graph;
        double[] decayFluxes = equation.decayFluxes();
        transport =
                decayFluxes.length == 0 ? equation.matrix() : equation.matrix().clone();
        loss = new double[graph.size];
        graph.forEachNode(node -> {
            for (int entry = graph.start[node]; entry < graph.start[node + 1] && decayFluxes.length > 0; entry++) {
                transport[entry] -= decayFluxes[entry] / 2;
                transport[graph.diagonal[node]] -= decayFluxes[entry] / 2;
            }
            double norm = graph.rowNorm(node, transport);
            double sum = significant(graph.rowSum(node, transport), norm);
            boolean grows = decayFluxes.length > 0 && sum < -LEAST_GROWTH * norm;
            loss[node] = grows ? sum : Math.max(0, sum);
        });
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

    /** The low-order matrix, in a new array. */
    double[] lowOrder() {
        return withDiffusion(node -> 1);
    }

    /** The matrix with a share of the low-order diffusion: on each edge, the larger of its ends' shares. */
    double[] withDiffusion(IntToDoubleFunction share) {
        double[] matrix = transport.clone();
        graph.forEachNode(node -> {
            for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
                int other = graph.neighbour[entry];
                double diffusion =
                        diffusion(node, entry) * Math.max(share.applyAsDouble(node), share.applyAsDouble(other));
                matrix[entry] -= diffusion;
                matrix[graph.diagonal[node]] += diffusion;
            }
        });
        return matrix;
    }

    /** The load without SUPG's source fluxes, in a new array. */
    static double[] galerkinLoad(Graph graph, DiscreteEquation equation) {
        double[] load = equation.load().clone();
        double[] fluxes = equation.sourceFluxes();
        graph.forEachNode(
                node -> load[node] = significant(load[node] - graph.rowSum(node, fluxes), graph.rowNorm(node, fluxes)));
        return load;
    }
}
