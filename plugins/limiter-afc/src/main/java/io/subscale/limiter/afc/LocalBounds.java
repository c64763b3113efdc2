package io.subscale.limiter.afc;

import io.subscale.library.parallel.Parallel;

/**
 * The values that each node may take at the end of a time step: those of the old and the low-order solution around it, the
 * one that its own source and decay lead to, and at Courant numbers above 1 those allowed as far upstream as the flow comes
 * from. Without the last, a peak that moves several cells in a step would be cut down to its flank.
 */
final class LocalBounds {
    /** The most cells by which the bounds reach upstream. */
    private static final int FARTHEST = 24;

    /** At {@code 2 i} the highest value of node i, and at {@code 2 i + 1} its lowest. */
    private double[] range;

    private double[] wider = {};
    private final Graph graph;
    private final Scope scope;
    private final LowOrderStep step;

    LocalBounds(Graph graph, Scope scope, LowOrderStep step) {
        this.scope = scope;
        this.graph = graph;
        this.step = step;
        range = new double[2 * graph.size];
    }

    double highest(int node) {
        return range[2 * node];
    }

    double lowest(int node) {
        return range[2 * node + 1];
    }

    void find(double[] u, double[] load, double[] matrix, double[] mass) {
        double courant = Range.of(Parallel.measure(scope.count, (from, to) -> {
                    double most = 0;
                    for (int k = from; k < to; k++) {
                        int node = scope.nodes[k];
                        surround(node, u, alone(node, u[node], load[node]), mass);
                        most = step.courant[node] > most ? step.courant[node] : most;
                    }
                    return most;
                }))
                .high();
        for (int reach = 1; reach < Math.min(courant, FARTHEST); reach++) {
            int reached = reach;
            double[] next = wider.length == 0 ? new double[range.length] : wider;
            scope.ranges((from, to) -> {
                for (int k = from; k < to; k++) {
                    widen(scope.nodes[k], step.courant[scope.nodes[k]] > reached, matrix, next);
                }
            });
            wider = range;
            range = next;
        }
    }

    /** The nearest to a value that lies among the old ones around a node. Its bounds allow that, whatever else they do. */
    double amongNeighbours(int node, double value, double[] u, double[] mass) {
        boolean up = value > u[node];
        double farthest = u[node];
        for (int entry = graph.start[node], end = graph.start[node + 1]; entry < end; entry++) {
            double old = u[graph.neighbour[entry]];
            if ((up ? old > farthest : old < farthest) && mass[entry] != 0) {
                if (up ? old >= value : old <= value) {
                    return value;
                }
                farthest = old;
            }
        }
        return farthest;
    }

    private double alone(int node, double value, double load) {
        if (load == 0 && step.loss[node] == 0) {
            return value;
        }
        double inertia = (step.before[node] + step.after[node]) / 2;
        double decay = Math.max(-1, step.loss[node] / inertia);
        return value * Math.exp(-decay) + load / inertia * (decay == 0 ? 1 : -Math.expm1(-decay) / decay);
    }

    private void surround(int node, double[] u, double alone, double[] mass) {
        double[] low = step.low;
        double lowest = alone;
        double highest = alone;
        for (int entry = graph.start[node], end = graph.start[node + 1]; entry < end; entry++) {
            // Nodes that share only dry cells are no neighbours.
            int other = mass[entry] == 0 && mass[graph.mirror[entry]] == 0 ? node : graph.neighbour[entry];
            // Math.min would look for NaNs and negative zeros, in the hottest loop of a step.
            double now = low[other];
            double old = u[other];
            lowest = now < lowest ? now : lowest;
            lowest = old < lowest ? old : lowest;
            highest = now > highest ? now : highest;
            highest = old > highest ? old : highest;
        }
        range[2 * node] = highest;
        range[2 * node + 1] = lowest;
    }

    private void widen(int node, boolean reaches, double[] matrix, double[] into) {
        double highest = highest(node);
        double lowest = lowest(node);
        for (int entry = graph.start[node]; reaches && entry < graph.start[node + 1]; entry++) {
            if (matrix[entry] < matrix[graph.mirror[entry]]) {
                highest = Math.max(highest, highest(graph.neighbour[entry]));
                lowest = Math.min(lowest, lowest(graph.neighbour[entry]));
            }
        }
        into[2 * node] = highest;
        into[2 * node + 1] = lowest;
    }
}
