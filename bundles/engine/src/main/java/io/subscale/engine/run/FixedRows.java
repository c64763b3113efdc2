package io.subscale.engine.run;

import io.subscale.api.solver.SparsePattern;

/** The rows and columns of the fixed nodes, taken out of a matrix and kept for right-hand sides and boundary fluxes. */
final class FixedRows {
    private final SparsePattern pattern;
    private final int[] nodes;

    /** The entries of each fixed node's row, and beside each its mirror image in the node's column. */
    private final double[] rows;

    private final double[] columns;

    /** Leaves each fixed node with a unit row and column. */
    FixedRows(SparsePattern pattern, int[] nodes, double[] matrix) {
        this.pattern = pattern;
        this.nodes = nodes;
        int[] start = pattern.rowStart();
        int count = 0;
        for (int node : nodes) {
            count += start[node + 1] - start[node];
        }
        rows = new double[count];
        columns = new double[count];
        visit((index, entry, kept) -> {
            rows[kept] = matrix[entry];
            columns[kept] = matrix[pattern.find(pattern.columns()[entry], nodes[index])];
        });
        visit((index, entry, kept) -> {
            matrix[pattern.find(pattern.columns()[entry], nodes[index])] = 0;
            matrix[entry] = pattern.columns()[entry] == nodes[index] ? 1 : 0;
        });
    }

    @FunctionalInterface
    private interface Visitor {
        void visit(int index, int entry, int kept);
    }

    private void visit(Visitor visitor) {
        int kept = 0;
        for (int index = 0; index < nodes.length; index++) {
            for (int entry = pattern.rowStart()[nodes[index]]; entry < pattern.rowStart()[nodes[index] + 1]; entry++) {
                visitor.visit(index, entry, kept++);
            }
        }
    }

    /** Moves the fixed values to the right-hand side, and leaves zeros in their own rows. */
    void lift(double[] values, double[] rhs) {
        visit((index, entry, kept) -> rhs[pattern.columns()[entry]] -= columns[kept] * values[index]);
        for (int node : nodes) {
            rhs[node] = 0;
        }
    }

    /** What each fixed node's own equation lacks: the flux that holding it at its value lets in. */
    double[] reactions(double[] rhs, double[] u) {
        double[] reactions = new double[nodes.length];
        visit((index, entry, kept) -> reactions[index] += rows[kept] * u[pattern.columns()[entry]]);
        for (int index = 0; index < nodes.length; index++) {
            reactions[index] -= rhs[nodes[index]];
        }
        return reactions;
    }

    /** The size of the terms that cancel in the reactions. */
    double magnitude(double[] u) {
        double[] sum = new double[1];
        visit((index, entry, kept) -> sum[0] += Math.abs(rows[kept] * u[pattern.columns()[entry]]));
        return sum[0];
    }
}
