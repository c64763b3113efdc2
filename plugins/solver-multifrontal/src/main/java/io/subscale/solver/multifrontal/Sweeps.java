package io.subscale.solver.multifrontal;

import io.subscale.api.solver.SparsePattern;
import io.subscale.library.parallel.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gauss-Seidel sweeps, forwards and backwards in turn. At modest Courant numbers the mass matrix dominates, and a few of them
 * from an extrapolated guess cost less than one solve with factors. Blocks of rows that share no entry are swept side by
 * side, so threads change no bit.
 *
 * <p>The part of a row that a sweep has left behind is the part that the next has yet to reach, with the same values. So its
 * sum is kept, as in Eisenstat's form of the method, and a sweep reads half of the matrix.
 */
final class Sweeps {
    private static final int BLOCK = 4096;
    /** Low enough for a balance over thousands of steps to close to 1e-8. */
    private static final double TOLERANCE = 1e-10;
    /** A factorization costs about as much as 150 sweeps, and a solve with old factors about 40. */
    private static final int MOST = 40;

    private static final int TRIAL = 4;

    private final SparsePattern pattern;
    private final int[] diagonal;
    /** The blocks of each colour. */
    private final List<int[]> colours = new ArrayList<>();

    Sweeps(SparsePattern pattern) {
        this.pattern = pattern;
        diagonal = new int[pattern.size()];
        Arrays.setAll(diagonal, row -> pattern.find(row, row));
        int[] colour = new int[(pattern.size() + BLOCK - 1) / BLOCK];
        for (int block = 0; block < colour.length; block++) {
            BitSet taken = new BitSet();
            for (int entry = pattern.rowStart()[block * BLOCK]; entry < pattern.rowStart()[end(block)]; entry++) {
                int other = pattern.columns()[entry] / BLOCK;
                if (other < block) {
                    taken.set(colour[other]);
                }
            }
            colour[block] = taken.nextClearBit(0);
        }
        IntStream.rangeClosed(0, Arrays.stream(colour).max().orElse(0))
                .forEach(one -> colours.add(IntStream.range(0, colour.length)
                        .filter(block -> colour[block] == one)
                        .toArray()));
    }

    SparsePattern pattern() {
        return pattern;
    }

    private int end(int block) {
        return Math.min(pattern.size(), (block + 1) * BLOCK);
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
        boolean forwards = number % 2 == 0;
        double sum = 0;
        for (int k = 0; k < colours.size(); k++) {
            int[] blocks = colours.get(forwards ? k : colours.size() - 1 - k);
            double[] squares = new double[blocks.length];
            Parallel.parts(
                    blocks.length,
                    i -> squares[i] = forwards
                            ? forward(values, b, x, sums, blocks[i], number == 0)
                            : backward(values, b, x, sums, blocks[i]));
            for (double part : squares) {
                sum += part;
            }
        }
        return Math.sqrt(sum);
    }

    /**
     * Returns the sum of the squares of the residuals that it met. The newest value comes last in a row, so that the rest of its
     * sum need not wait for it.
     */
    private double forward(double[] values, double[] b, double[] x, double[] sums, int block, boolean first) {
        int[] start = pattern.rowStart();
        int[] columns = pattern.columns();
        int end = end(block);
        double squares = 0;
        for (int row = block * BLOCK; row < end; row++) {
            int middle = diagonal[row];
            double ahead = sums[row];
            // Other blocks are swept in the order of their colours, so a sum that reaches into one may be stale.
            if (first || columns[start[row + 1] - 1] >= end) {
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

    private double backward(double[] values, double[] b, double[] x, double[] sums, int block) {
        int[] start = pattern.rowStart();
        int[] columns = pattern.columns();
        int end = block * BLOCK;
        double squares = 0;
        for (int row = end(block) - 1; row >= end; row--) {
            int middle = diagonal[row];
            double ahead = columns[start[row]] < end ? product(values, x, start[row], middle) : sums[row];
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
