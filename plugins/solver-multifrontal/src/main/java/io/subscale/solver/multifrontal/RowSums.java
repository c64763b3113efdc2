package io.subscale.solver.multifrontal;

import java.util.Arrays;

/** Builds sparse rows, one after another, from terms that come in any order. One thread uses an instance. */
final class RowSums {
    private static final int PLACES = 2048;

    /** Where a column with these last bits was last put. Two that share a place cost a second entry until the row ends. */
    private final int[] place = new int[PLACES];

    int[] columns;
    double[] values;
    private int first;
    private int end;

    RowSums(int expectedEntries) {
        columns = new int[expectedEntries];
        values = new double[expectedEntries];
    }

    /** The number of entries so far. */
    int size() {
        return end;
    }

    void clear() {
        first = 0;
        end = 0;
    }

    void add(int column, double value) {
        if (end == columns.length) {
            grow();
        }
        columns[end] = column;
        values[end++] = value;
    }

    private void grow() {
        columns = Arrays.copyOf(columns, columns.length * 3 / 2 + 1);
        values = Arrays.copyOf(values, columns.length);
    }

    /** Adds the product of a row that is being built and a matrix. */
    void addProduct(RowSums row, SparseRows matrix) {
        addProduct(row.columns, row.values, 0, row.end, matrix);
    }

    /** Adds the product of one matrix's row and another matrix. */
    void addProduct(SparseRows rows, int row, SparseRows matrix) {
        addProduct(rows.columns, rows.values, rows.start[row], rows.start[row + 1], matrix);
    }

    private void addProduct(int[] rows, double[] factors, int from, int to, SparseRows matrix) {
        int most = 0;
        for (int at = from; at < to; at++) {
            most += matrix.start[rows[at] + 1] - matrix.start[rows[at]];
        }
        while (end + most > columns.length) {
            grow();
        }
        int next = end;
        for (int at = from; at < to; at++) {
            double factor = factors[at];
            for (int entry = matrix.start[rows[at]], stop = matrix.start[rows[at] + 1]; entry < stop; entry++) {
                int column = matrix.columns[entry];
                int known = place[column & (PLACES - 1)];
                if (known >= first && known < next && columns[known] == column) {
                    values[known] += factor * matrix.values[entry];
                } else {
                    place[column & (PLACES - 1)] = next;
                    columns[next] = column;
                    values[next++] = factor * matrix.values[entry];
                }
            }
        }
        end = next;
    }

    /** Sorts the row, which is short, and returns its length. */
    int endRow() {
        int sorted = first;
        for (int next = first; next < end; next++) {
            int column = columns[next];
            double value = values[next];
            int at = sorted;
            while (at > first && columns[at - 1] > column) {
                at--;
            }
            if (at > first && columns[at - 1] == column) {
                values[at - 1] += value;
                continue;
            }
            for (int move = sorted++; move > at; move--) {
                columns[move] = columns[move - 1];
                values[move] = values[move - 1];
            }
            columns[at] = column;
            values[at] = value;
        }
        int length = sorted - first;
        first = sorted;
        end = sorted;
        return length;
    }
}
