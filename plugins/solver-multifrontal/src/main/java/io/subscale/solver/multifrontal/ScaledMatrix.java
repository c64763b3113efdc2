package io.subscale.solver.multifrontal;

import io.subscale.api.ComputationException;
import io.subscale.api.solver.SparsePattern;
import io.subscale.library.parallel.Parallel;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A matrix with the largest entry of each row between 1 and 2. Every cut-off in the factorizations is relative to that. The
 * engine's matrices come so; the rows of another caller's are scaled by powers of two as they are read.
 */
final class ScaledMatrix {
    final SparsePattern pattern;
    private final double[] values;

    /** Empty if no row needs it. */
    private final double[] rowScale;

    /** The rows with nothing off the diagonal. */
    private final BitSet isolated = new BitSet();

    ScaledMatrix(SparsePattern pattern, double[] values) {
        this.pattern = pattern;
        this.values = values;
        double farthest = Vectors.largest(pattern.size(), (from, to) -> {
            int exponent = 0;
            for (int row = from; row < to; row++) {
                exponent = Math.max(exponent, Math.abs(inspect(row)));
            }
            return exponent;
        });
        rowScale = new double[farthest == 0 ? 0 : pattern.size()];
        Arrays.setAll(rowScale, row -> Math.scalb(1.0, -inspect(row)));
    }

    private double scale(int row) {
        return rowScale.length == 0 ? 1 : rowScale[row];
    }

    /** An entry of a row, by its index in the pattern. */
    double entry(int row, int entry) {
        return values[entry] * scale(row);
    }

    /** The entry in a row and column that the pattern has. */
    double at(int row, int column) {
        return entry(row, pattern.find(row, column));
    }

    /** The largest magnitude in a right-hand side that is scaled as the rows are. */
    double largestScaled(double[] b) {
        return requireFinite("right-hand side", Vectors.largest(b.length, (from, to) -> {
            double largest = 0;
            for (int row = from; row < to; row++) {
                largest = Math.max(largest, Math.abs(b[row] * scale(row)));
            }
            return largest;
        }));
    }

    /** Computes the scaled {@code factor b} and returns its Euclidean norm. */
    double scale(double factor, double[] b, double[] scaled) {
        return Math.sqrt(Parallel.sum(b.length, (from, to) -> {
            double squares = 0;
            for (int row = from; row < to; row++) {
                scaled[row] = factor * b[row] * scale(row);
                squares += scaled[row] * scaled[row];
            }
            return squares;
        }));
    }

    /** Computes the scaled {@code factor b - A x} and returns its Euclidean norm. */
    double residual(double factor, double[] b, double[] x, double[] residual) {
        if (factor == 1 && rowScale.length == 0) {
            return Math.sqrt(
                    Parallel.sum(b.length, (from, to) -> pattern.addProduct(b, -1, values, x, from, to, residual)));
        }
        return Math.sqrt(Parallel.sum(b.length, (from, to) -> {
            double squares = 0;
            for (int row = from; row < to; row++) {
                residual[row] = (factor * b[row] - pattern.rowTimes(row, values, x)) * scale(row);
                squares += residual[row] * residual[row];
            }
            return squares;
        }));
    }

    /** Gives fixed unknowns their values to the last bit, which refinement only approaches. */
    void solveIsolatedRows(double[] b, double[] x) {
        for (int row = isolated.nextSetBit(0); row >= 0; row = isolated.nextSetBit(row + 1)) {
            x[row] = b[row] / values[pattern.find(row, row)];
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

    /** Checks a row, and returns the exponent of its largest entry. */
    private int inspect(int row) {
        double largest = 0;
        double sum = 0;
        boolean coupled = false;
        for (int entry = pattern.rowStart()[row]; entry < pattern.rowStart()[row + 1]; entry++) {
            double size = Math.abs(values[entry]);
            largest = size > largest ? size : largest;
            sum += size;
            coupled |= size != 0 && pattern.columns()[entry] != row;
        }
        requireFinite("matrix", sum);
        if (!coupled) {
            synchronized (isolated) {
                isolated.set(row);
            }
        }
        // A row of zeros is left for the factorization to report, so that the place does not depend on timing.
        return largest == 0 ? 0 : Math.getExponent(largest);
    }

    private static double requireFinite(String owner, double value) {
        if (!Double.isFinite(value)) {
            throw new ComputationException(
                    "the " + owner + " has an entry that is not finite", "Check the coefficients and their units.");
        }
        return value;
    }
}
