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
            rows[row][row - first[row]] = shift;
        }
    }

    /** Adds {@code v v'}, where v is a range of a sparse vector whose indices ascend. */
    void addSquare(int[] indices, double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            double[] entries = rows[indices[i]];
            int start = first[indices[i]];
            for (int j = from; j <= i; j++) {
                entries[indices[j] - start] += values[i] * values[j];
            }
        }
    }

    /** Solves by Cholesky's method. The factor overwrites the matrix, and the solution the right-hand side. */
    void solve(double[] values) {
        for (int row = 0; row < rows.length; row++) {
            factor(row);
            forward(row, values);
        }
        for (int row = rows.length - 1; row >= 0; row--) {
            backward(row, values);
        }
    }

    private void forward(int row, double[] values) {
        double[] entries = rows[row];
        int start = first[row];
        double sum = values[row];
        for (int column = start; column < row; column++) {
            sum -= entries[column - start] * values[column];
        }
        values[row] = sum / entries[row - start];
    }

    private void backward(int row, double[] values) {
        double[] entries = rows[row];
        int start = first[row];
        values[row] /= entries[row - start];
        for (int column = start; column < row; column++) {
            values[column] -= entries[column - start] * values[row];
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
