package io.subscale.limiter.afc;

import java.util.Arrays;

/**
 * Nonlinear Gauss-Seidel sweeps down the flow, over only those nodes whose residual is large. The limiter acts in thin
 * layers, and settles there from upstream to downstream. A global solve would advance that front by about a cell, at the
 * price of the whole mesh.
 */
final class Relaxation {
    private static final int SWEEPS = 15;

    /** A node is visited while it or a neighbour moves by more than this share of the largest move at the outset. */
    private static final double NOTABLE = 0.07;

    private final Graph graph;
    private final LimitedResidual equations;
    private final int[] order;

    /** Each node's position in the order. */
    private final int[] position;

    /** By position. */
    private final boolean[] due;

    /** How far a unit of residual moves each node; 0 for a fixed one. */
    private final double[] mobility;

    Relaxation(Graph graph, Splitting splitting, LimitedResidual equations) {
        this.graph = graph;
        this.equations = equations;
        order = downstream(graph, splitting.transport);
        position = new int[graph.size];
        mobility = new double[graph.size];
        due = new boolean[graph.size];
        graph.forEachNode(node -> {
            position[order[node]] = node;
            double stiffness = splitting.lowOrderDiagonal(node) + equations.sensitivity(node);
            mobility[node] = graph.fixed[node] || !(stiffness > 0) ? 0 : 1 / stiffness;
        });
    }

    /** Lists each node after those upstream of it, as far as closed streamlines allow: a depth-first search's post-order. */
    private static int[] downstream(Graph graph, double[] matrix) {
        int[] order = new int[graph.size];
        int[] next = Arrays.copyOf(graph.start, graph.size);
        int[] stack = new int[graph.size];
        boolean[] seen = new boolean[graph.size];
        int listed = 0;
        for (int root = 0; root < graph.size; root++) {
            int depth = seen[root] ? -1 : 0;
            stack[0] = root;
            seen[root] = true;
            while (depth >= 0) {
                int node = stack[depth];
                if (next[node] == graph.start[node + 1] || graph.fixed[node]) {
                    order[listed++] = stack[depth--];
                    continue;
                }
                int entry = next[node]++;
                int other = graph.neighbour[entry];
                if (!seen[other] && matrix[entry] < Math.min(0, 2 * matrix[graph.mirror[entry]])) {
                    seen[other] = true;
                    stack[++depth] = other;
                }
            }
        }
        return order;
    }

    /** Improves {@code u} in place, given its residual. */
    void improve(double[] u, double[] residual) {
        double largest = 0;
        for (int node = 0; node < graph.size; node++) {
            largest = Math.max(largest, Math.abs(residual[node] * mobility[node]));
        }
        double notable = NOTABLE * largest;
        Arrays.fill(due, false);
        for (int node = 0; node < graph.size; node++) {
            if (Math.abs(residual[node] * mobility[node]) > notable) {
                wake(node);
            }
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            sweep(u, notable);
        }
    }

    private void sweep(double[] u, double notable) {
        for (int at = 0; at < due.length; at++) {
            if (due[at]) {
                due[at] = false;
                relax(order[at], u, notable);
            }
        }
    }

    private void relax(int node, double[] u, double notable) {
        equations.limit(node, u);
        double move = equations.at(node, u) * mobility[node];
        u[node] += move;
        equations.limit(node, u);
        if (Math.abs(move) > notable) {
            wake(node);
        }
    }

    private void wake(int node) {
        for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
            due[position[graph.neighbour[entry]]] = true;
        }
    }
}
