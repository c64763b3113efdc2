package io.subscale.solver.multifrontal;

import io.subscale.api.solver.SparsePattern;
import java.util.Arrays;

/**
 * Gauss-Seidel sweeps, forwards and backwards in turn. At modest Courant numbers the mass matrix dominates, and a few of them
 * from an extrapolated guess cost less than one solve with factors.
 *
 * <p>The part of a row that a sweep has left behind is the part that the next has yet to reach, with the same values. So its
 * sum is kept, as in Eisenstat's form of the method, and a sweep reads half of the matrix.
 */
final class Sweeps {
    /** Low enough for a balance over thousands of steps to close to 1e-8. */
    private static final double TOLERANCE = 1e-10;
    /** A factorization costs about as much as 150 sweeps, and a solve with old factors about 40. */
    private static final int MOST = 40;

    private static final int TRIAL = 4;

    private final SparsePattern pattern;
    private final int[] diagonal;
    private final Blocks blocks;

    Sweeps(SparsePattern pattern) {
        this.pattern = pattern;
        diagonal = new int[pattern.size()];
        Arrays.setAll(diagonal, row -> pattern.find(row, row));
        blocks = new Blocks(pattern);
    }

    SparsePattern pattern() {
        return pattern;
    }

    /** Solves from the guess in x, or returns false, with nonsense in x, as soon as that looks too slow. {@code sums} is scratch. */
    boolean solve(double[] values, double[] b, double[] x, double[] sums) {
        double goal = TOLERANCE * Vectors.norm(b);
        double[] residuals = new double[MOST];
        for (int sweep = 0; sweep < MOST; sweep++) {
            residuals[sweep] = sweep(values, b, x, sums, sweep);
            if (residuals[sweep] <= goal) {
                return true;
            }
            if (sweep >= TRIAL) {
                double contraction = Math.sqrt(residuals[sweep] / residuals[sweep - 2]);
                if (!(residuals[sweep] * Math.pow(contraction, MOST - sweep) <= goal)) {
                    return false;
                }
            }
        }
        return false;
    }

    /** Returns the norm of the residuals that it met. */
    private double sweep(double[] values, double[] b, double[] x, double[] sums, int number) {
        return Math.sqrt(
                number % 2 == 0
                        ? blocks.sweep(true, (from, to) -> forward(values, b, x, sums, from, to, number == 0))
                        : blocks.sweep(false, (from, to) -> backward(values, b, x, sums, from, to)));
    }

    /**
     * Returns the sum of the squares of the residuals that it met. The newest value comes last in a row, so that the rest of its
     * sum need not wait for it.
     */
    private double forward(double[] values, double[] b, double[] x, double[] sums, int from, int to, boolean first) {
        int[] start = pattern.rowStart();
        int[] columns = pattern.columns();
        double squares = 0;
        for (int row = from; row < to; row++) {
            int middle = diagonal[row];
            double ahead = sums[row];
            // Other blocks are swept in the order of their colours, so a sum that reaches into one may be stale.
            if (first || columns[start[row + 1] - 1] >= to) {
                ahead = product(values, x, middle + 1, start[row + 1]);
            }
            double behind = 0;
            int entry = start[row];
            for (; entry < middle - 3; entry++) {
                behind += values[entry] * x[columns[entry]];
            }
            // Half a row of a mesh has about three entries, and entering a loop costs more than they do.
            if (entry + 3 == middle) {
                behind += values[entry] * x[columns[entry]] + values[entry + 1] * x[columns[entry + 1]];
                entry += 2;
            } else if (entry + 2 == middle) {
                behind += values[entry] * x[columns[entry]];
                entry++;
            }
            double newest = entry < middle ? values[entry] * x[columns[entry]] : 0;
            sums[row] = behind + newest;
            squares += relax(x, row, values[middle], b[row] - ahead - behind - newest);
        }
        return squares;
    }

    private double backward(double[] values, double[] b, double[] x, double[] sums, int from, int to) {
        int[] start = pattern.rowStart();
        int[] columns = pattern.columns();
        double squares = 0;
        for (int row = to - 1; row >= from; row--) {
            int middle = diagonal[row];
            double ahead = columns[start[row]] < from ? product(values, x, start[row], middle) : sums[row];
            double behind = 0;
            int entry = start[row + 1] - 1;
            for (; entry > middle + 3; entry--) {
                behind += values[entry] * x[columns[entry]];
            }
            if (entry - 3 == middle) {
                behind += values[entry] * x[columns[entry]] + values[entry - 1] * x[columns[entry - 1]];
                entry -= 2;
            } else if (entry - 2 == middle) {
                behind += values[entry] * x[columns[entry]];
                entry--;
            }
            double newest = entry > middle ? values[entry] * x[columns[entry]] : 0;
            sums[row] = behind + newest;
            squares += relax(x, row, values[middle], b[row] - ahead - behind - newest);
        }
        return squares;
    }

    private double product(double[] values, double[] x, int from, int to) {
        double sum = 0;
        for (int entry = from; entry < to; entry++) {
            sum += values[entry] * x[pattern.columns()[entry]];
        }
        return sum;
    }

    /** Solves a row for its own unknown, and returns the square of the residual that it had. */
    private static double relax(double[] x, int row, double pivot, double rest) {
        double residual = rest - pivot * x[row];
        x[row] = rest * (1 / pivot);
        return residual * residual;
    }
}
