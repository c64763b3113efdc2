package io.subscale.solver.multifrontal;

/** What solves need of an eliminated {@link PivotedFront}. */
final class PivotedBlock {
    private final int[] rows;
    private final int[] columns;
    private final int pivots;

    /** Each pivot's column below the diagonal. */
    private final double[] lower;

    /** Each column down to the diagonal or to the last pivot's row. */
    private final double[] upper;

    PivotedBlock(PivotedFront front) {
        rows = front.rows;
        columns = front.columns;
        pivots = front.pivots();
        int rectangle = pivots * (rows.length - pivots);
        lower = new double[rectangle + pivots * (pivots - 1) / 2];
        upper = new double[lower.length + pivots];
        for (int j = 0, at = 0; j < pivots; at += rows.length - ++j) {
            System.arraycopy(front.entries[j], j + 1, lower, at, rows.length - j - 1);
        }
        for (int j = 0, at = 0; j < rows.length; at += Math.min(++j, pivots)) {
            System.arraycopy(front.entries[j], 0, upper, at, Math.min(j + 1, pivots));
        }
    }

    /** Applies L to a right-hand side. */
    void forward(double[] b) {
        int at = 0;
        for (int j = 0; j < pivots; j++) {
            double value = b[rows[j]];
            for (int i = j + 1; i < rows.length; i++) {
                b[rows[i]] -= lower[at++] * value;
            }
        }
    }

    /** Solves for the pivots' unknowns, given those of later fronts. */
    void backward(double[] b, double[] x) {
        int at = upper.length;
        for (int j = rows.length - 1; j >= 0; j--) {
            if (j < pivots) {
                x[columns[j]] = b[rows[j]] / upper[--at];
            }
            double value = x[columns[j]];
            for (int i = Math.min(j, pivots) - 1; i >= 0; i--) {
                b[rows[i]] -= upper[--at] * value;
            }
        }
    }
}
