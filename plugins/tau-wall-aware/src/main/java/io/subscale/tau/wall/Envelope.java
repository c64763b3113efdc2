package io.subscale.tau.wall;

/** A positive semidefinite matrix plus a multiple of the identity, kept from the first entry of each row to the diagonal. */
final class Envelope {
    private final int[] first;
    private final double[][] rows;
    private final double shift;

    Envelope(int[] first, double shift) {
        this.shift = shift;
        this.first = first;
        rows = new double[first.length][];
        for (int row = 0; row < first.length; row++) {
            rows[row] = new double[row - first[row] + 1];
            add(row, row, shift);
        }
    }

    /** Adds to an entry on or below the diagonal. */
    void add(int row, int column, double value) {
        rows[row][column - first[row]] += value;
    }

    /** Solves by Cholesky's method. The factor overwrites the matrix, and the solution the right-hand side. */
    void solve(double[] values) {
        for (int row = 0; row < rows.length; row++) {
            double[] entries = rows[row];
            factor(row);
            for (int column = first[row]; column < row; column++) {
                values[row] -= entries[column - first[row]] * values[column];
            }
            values[row] /= entries[row - first[row]];
        }
        for (int row = rows.length - 1; row >= 0; row--) {
            double[] entries = rows[row];
            values[row] /= entries[row - first[row]];
            for (int column = first[row]; column < row; column++) {
                values[column] -= entries[column - first[row]] * values[row];
            }
        }
    }

    private void factor(int row) {
        double[] entries = rows[row];
        int start = first[row];
        for (int column = start; column <= row; column++) {
            double[] above = rows[column];
            int offset = first[column];
            double sum = entries[column - start];
            for (int k = Math.max(start, offset); k < column; k++) {
                sum -= entries[k - start] * above[k - offset];
            }
            // Only rounding can bring a pivot below the shift.
            entries[column - start] = column == row ? Math.sqrt(Math.max(shift, sum)) : sum / above[column - offset];
        }
    }
}
