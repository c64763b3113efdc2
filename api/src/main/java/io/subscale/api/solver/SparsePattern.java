package io.subscale.api.solver;

import java.util.Arrays;

/**
 * Where a square sparse matrix has entries, in compressed rows, and where in the plane its unknowns lie. The pattern is
 * symmetric and holds the diagonal; the columns of a row ascend. A matrix is an array of values parallel to
 * {@link #columns()}, some of which may be zero. The arrays are shared, not copied: no one may change them.
 */
public final class SparsePattern {
    private final int[] rowStart;
    private final int[] columns;
    private final double[] x;
    private final double[] y;

    /** A pattern over the given arrays; see their accessors. */
    public SparsePattern(int[] rowStart, int[] columns, double[] x, double[] y) {
        if (rowStart.length != x.length + 1 || y.length != x.length || rowStart[x.length] != columns.length) {
            throw new IllegalArgumentException("the arrays of a sparse pattern do not agree in length");
        }
        this.rowStart = rowStart;
        this.columns = columns;
        this.x = x;
        this.y = y;
    }

    /** The number of unknowns. */
    public int size() {
        return x.length;
    }

    /** The number of entries. */
    public int entries() {
        return columns.length;
    }

    /** Row i has the entries from {@code rowStart()[i]} up to {@code rowStart()[i + 1]}. */
    public int[] rowStart() {
        return rowStart;
    }

    /** The column of each entry. */
    public int[] columns() {
        return columns;
    }

    /** The abscissa of each unknown. */
    public double[] x() {
        return x;
    }

    /** The ordinate of each unknown. */
    public double[] y() {
        return y;
    }

    /** The index of an entry, or a negative number if the pattern has none there. */
    public int find(int row, int column) {
        return Arrays.binarySearch(columns, rowStart[row], rowStart[row + 1], column);
    }

    /** One entry of the product of a matrix and a vector. */
    public double rowTimes(int row, double[] values, double[] vector) {
        double sum = 0;
        for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
            sum += values[entry] * vector[columns[entry]];
        }
        return sum;
    }

    /**
     * Writes {@code base + factor A vector} into the rows {@code from <= row < to} of {@code sum}, which may be {@code base},
     * and returns the sum of their squares. It is about twice as fast as a loop over {@link #rowTimes}.
     */
    public double addProduct(
            double[] base, double factor, double[] values, double[] vector, int from, int to, double[] sum) {
        double squares = 0;
        for (int row = from; row < to; row++) {
            int at = rowStart[row];
            int end = rowStart[row + 1];
            double product = 0;
            // Most rows of a mesh have seven entries or a few more, and entering a loop costs as much as these.
            if (end - at >= 7) {
                product = (values[at] * vector[columns[at]] + values[at + 1] * vector[columns[at + 1]])
                        + (values[at + 2] * vector[columns[at + 2]] + values[at + 3] * vector[columns[at + 3]])
                        + (values[at + 4] * vector[columns[at + 4]]
                                + values[at + 5] * vector[columns[at + 5]]
                                + values[at + 6] * vector[columns[at + 6]]);
                at += 7;
            }
            for (; at < end; at++) {
                product += values[at] * vector[columns[at]];
            }
            double result = base[row] + factor * product;
            sum[row] = result;
            squares += result * result;
        }
        return squares;
    }
}
