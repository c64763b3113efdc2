package io.subscale.solver.multifrontal;

import io.subscale.library.parallel.Parallel;

/** A sparse matrix of any shape, in compressed rows whose columns ascend. */
final class SparseRows {
    /** Adds up the terms of one row. */
    @FunctionalInterface
    interface Terms {
        void add(int row, RowSums sums, RowSums scratch);
    }

    final int[] start;
    final int[] columns;
    final double[] values;

    SparseRows(int[] start, int[] columns, double[] values) {
        this.start = start;
        this.columns = columns;
        this.values = values;
    }

    /** Takes over the lengths of the rows, which follow a zero. */
    private static SparseRows empty(int[] lengths) {
        for (int row = 1; row < lengths.length; row++) {
            lengths[row] += lengths[row - 1];
        }
        int entries = lengths[lengths.length - 1];
        return new SparseRows(lengths, new int[entries], new double[entries]);
    }

    static SparseRows of(int height, int usualLength, Terms terms) {
        int[] lengths = new int[height + 1];
        RowSums[] parts = new RowSums[Parallel.rangeCount(height)];
        Parallel.ranges(height, (from, to) -> {
            RowSums sums = new RowSums(usualLength * (to - from));
            RowSums scratch = new RowSums(usualLength);
            for (int row = from; row < to; row++) {
                terms.add(row, sums, scratch);
                lengths[row + 1] = sums.endRow();
            }
            parts[Parallel.rangeIndex(from)] = sums;
        });
        SparseRows rows = empty(lengths);
        Parallel.ranges(height, (from, to) -> {
            RowSums sums = parts[Parallel.rangeIndex(from)];
            System.arraycopy(sums.columns, 0, rows.columns, rows.start[from], sums.size());
            System.arraycopy(sums.values, 0, rows.values, rows.start[from], sums.size());
        });
        return rows;
    }

    /** The transpose of this matrix with each row divided by a number. */
    SparseRows transposed(int width, double[] divisors) {
        int[] lengths = new int[width + 1];
        for (int column : columns) {
            lengths[column + 1]++;
        }
        SparseRows result = empty(lengths);
        int[] next = result.start.clone();
        for (int row = 0; row < divisors.length; row++) {
            for (int entry = start[row]; entry < start[row + 1]; entry++) {
                int at = next[columns[entry]]++;
                result.columns[at] = row;
                result.values[at] = values[entry] / divisors[row];
            }
        }
        return result;
    }

    /** Writes the product with a vector into another, or if asked adds it. */
    void multiply(double[] vector, double[] sum, boolean adding) {
        Parallel.ranges(sum.length, (from, to) -> {
            for (int row = from; row < to; row++) {
                double product = adding ? sum[row] : 0;
                for (int entry = start[row]; entry < start[row + 1]; entry++) {
                    product += values[entry] * vector[columns[entry]];
                }
                sum[row] = product;
            }
        });
    }
}
