package io.subscale.solver.multifrontal;

import io.subscale.api.ComputationException;
import io.subscale.api.solver.SparsePattern;
import io.subscale.linalg.Parallel;

/**
 * A matrix whose rows are scaled, as they are read, by powers of two that bring the largest entry between 1 and 2. Every
 * cut-off in the factorizations is relative to that.
 */
final class ScaledMatrix {
    private static final int CHUNK = 1 << 14;

    final SparsePattern pattern;
    private final double[] values;
    private final double[] rowScale;

    /** The rows with nothing off the diagonal. */
    private final boolean[] isolated;

    ScaledMatrix(SparsePattern pattern, double[] values) {
        this.pattern = pattern;
        this.values = values;
        this.rowScale = new double[pattern.size()];
        this.isolated = new boolean[pattern.size()];
        Parallel.forEach(chunks(), chunk -> {
            for (int row = chunk * CHUNK, end = end(chunk); row < end; row++) {
                inspect(row);
            }
        });
    }

    double rowScale(int row) {
        return rowScale[row];
    }

    /** An entry of a row, by its index in the pattern. */
    double entry(int row, int entry) {
        return values[entry] * rowScale[row];
    }

    /** The entry in a row and column that the pattern has. */
    double at(int row, int column) {
        return entry(row, pattern.find(row, column));
    }

    /** Computes the scaled {@code factor b - A x} and returns its Euclidean norm. */
    double residual(double factor, double[] b, double[] x, double[] residual) {
        double[] squares = new double[chunks()];
        Parallel.forEach(squares.length, chunk -> squares[chunk] = residual(chunk, factor, b, x, residual));
        double sum = 0;
        for (double square : squares) {
            sum += square;
        }
        return Math.sqrt(sum);
    }

    /** Gives fixed unknowns their values to the last bit, which refinement only approaches. */
    void solveIsolatedRows(double[] b, double[] x) {
        for (int row = 0; row < isolated.length; row++) {
            if (isolated[row]) {
                x[row] = b[row] / values[pattern.find(row, row)];
            }
        }
    }

    /** The failure to report when an unknown has no pivot. */
    ComputationException singularAt(int unknown) {
        return singular(
                ", first noticed near (" + (float) pattern.x()[unknown] + ", " + (float) pattern.y()[unknown] + ")");
    }

    static ComputationException singular(String detail) {
        return new ComputationException(
                "the matrix is singular to working precision" + detail,
                "Check that a boundary value, a reaction or diffusion fixes the solution in every part of the domain,"
                        + " and that tau is not \"none\" where there is no diffusion.");
    }

    private double residual(int chunk, double factor, double[] b, double[] x, double[] residual) {
        double squares = 0;
        for (int row = chunk * CHUNK, end = end(chunk); row < end; row++) {
            double value = (factor * b[row] - pattern.rowTimes(row, values, x)) * rowScale[row];
            residual[row] = value;
            squares += value * value;
        }
        return squares;
    }

    private void inspect(int row) {
        double largest = 0;
        double sum = 0;
        boolean coupled = false;
        for (int entry = pattern.rowStart()[row]; entry < pattern.rowStart()[row + 1]; entry++) {
            double size = Math.abs(values[entry]);
            largest = size > largest ? size : largest;
            sum += size;
            coupled |= size != 0 && pattern.columns()[entry] != row;
        }
        if (!Double.isFinite(sum)) {
            throw new ComputationException(
                    "the matrix has an entry that is not finite", "Check the coefficients and their units.");
        }
        // A row of zeros is left for the factorization to report, so that the place does not depend on timing.
        rowScale[row] = largest == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(largest));
        isolated[row] = !coupled;
    }

    private int chunks() {
        return (rowScale.length + CHUNK - 1) / CHUNK;
    }

    private int end(int chunk) {
        return Math.min(rowScale.length, (chunk + 1) * CHUNK);
    }
}
