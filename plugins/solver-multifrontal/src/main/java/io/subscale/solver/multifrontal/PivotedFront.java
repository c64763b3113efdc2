package io.subscale.solver.multifrontal;

/**
 * A front in double precision with threshold partial pivoting. A column with no stable pivot among the fully summed
 * rows is delayed: it passes to the parent, where more rows are summed. Each column is an array of its own, since the
 * compiler vectorizes a loop only if all its arrays have the same index.
 */
final class PivotedFront {
    /** A pivot must be this share of the largest entry in its column. */
    private static final double THRESHOLD = 0.05;

    private static final int PANEL = 32;

    /** The unknowns of the rows and of the columns, which pivoting rearranges apart. */
    final int[] rows;

    final int[] columns;

    /** The entries, by column and then row. */
    final double[][] entries;

    /** The rows and columns that nothing more will be added to come first. */
    private final int summed;

    private final int[] swappedWith = new int[PANEL];
    private int pivots;

    PivotedFront(int[] rows, int[] columns, int summed) {
        this.rows = rows;
        this.columns = columns;
        this.summed = summed;
        this.entries = new double[rows.length][rows.length];
    }

    int pivots() {
        return pivots;
    }

    /** The fully summed columns that found no pivot. */
    int delayed() {
        return summed - pivots;
    }

    /**
     * Eliminates what it safely can.
     *
     * @param noise by unknown, the size below which an entry of its column is no more than rounding error
     */
    void eliminate(double[] noise) {
        int untried = summed;
        while (pivots < untried) {
            int first = pivots;
            int end = Math.min(first + PANEL, untried);
            eliminatePanel(end, noise);
            for (int j = 0; j < first; j++) {
                swapRows(entries[j], first);
            }
            for (int j = end; j < entries.length; j++) {
                swapRows(entries[j], first);
                update(entries[j], first);
            }
            for (int failed = end - 1; failed >= pivots; failed--) {
                swapColumns(failed, --untried);
            }
        }
    }

    private void eliminatePanel(int end, double[] noise) {
        int first = pivots;
        for (int candidate = first; candidate < end; candidate++) {
            int row = pivotRow(entries[candidate], noise[columns[candidate]]);
            if (row < 0) {
                continue;
            }
            swapColumns(pivots, candidate);
            swappedWith[pivots - first] = row;
            swap(rows, pivots, row);
            for (int j = first; j < end; j++) {
                swap(entries[j], pivots, row);
            }
            double[] multipliers = entries[pivots];
            double reciprocal = 1 / multipliers[pivots];
            for (int i = pivots + 1; i < multipliers.length; i++) {
                multipliers[i] *= reciprocal;
            }
            for (int j = pivots + 1; j < end; j++) {
                subtract(entries[j], pivots, multipliers.length);
            }
            pivots++;
        }
    }

    /** The row of a stable pivot in a column, or -1. */
    private int pivotRow(double[] column, double noise) {
        int best = pivots;
        for (int i = pivots + 1; i < summed; i++) {
            best = Math.abs(column[i]) > Math.abs(column[best]) ? i : best;
        }
        double pivot = Math.abs(column[best]);
        for (int i = summed; i < column.length; i++) {
            if (pivot < THRESHOLD * Math.abs(column[i])) {
                return -1;
            }
        }
        return pivot > noise ? best : -1;
    }

    /** Applies the pivots of the last panel to a column, four at a time. */
    private void update(double[] column, int first) {
        int k = first;
        for (; k + 4 <= pivots; k += 4) {
            for (int step = k; step < k + 3; step++) {
                subtract(column, step, k + 4);
            }
            double[] l0 = entries[k], l1 = entries[k + 1], l2 = entries[k + 2], l3 = entries[k + 3];
            double u0 = column[k], u1 = column[k + 1], u2 = column[k + 2], u3 = column[k + 3];
            for (int i = k + 4; i < column.length; i++) {
                column[i] -= l0[i] * u0 + l1[i] * u1 + (l2[i] * u2 + l3[i] * u3);
            }
        }
        for (; k < pivots; k++) {
            subtract(column, k, column.length);
        }
    }

    /** Applies one pivot to a column, down to some row. */
    private void subtract(double[] column, int pivot, int end) {
        double[] multipliers = entries[pivot];
        double factor = column[pivot];
        for (int i = pivot + 1; i < end; i++) {
            column[i] -= multipliers[i] * factor;
        }
    }

    private void swapRows(double[] column, int first) {
        for (int k = first; k < pivots; k++) {
            swap(column, k, swappedWith[k - first]);
        }
    }

    private void swapColumns(int first, int second) {
        double[] column = entries[first];
        entries[first] = entries[second];
        entries[second] = column;
        swap(columns, first, second);
    }

    private static void swap(double[] array, int first, int second) {
        double value = array[first];
        array[first] = array[second];
        array[second] = value;
    }

    private static void swap(int[] array, int first, int second) {
        int value = array[first];
        array[first] = array[second];
        array[second] = value;
    }
}
