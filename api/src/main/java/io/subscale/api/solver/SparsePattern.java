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
}
