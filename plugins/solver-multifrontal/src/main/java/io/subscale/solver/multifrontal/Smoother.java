package io.subscale.solver.multifrontal;

import io.subscale.api.solver.SparsePattern;
import io.subscale.library.parallel.Parallel;

/**
 * Two Gauss-Seidel sweeps over each block while it is in the cache. The even rows go before the odd ones, since then no row
 * waits for the one before it. Where advection outweighs the diagonal, plain sweeps would diverge, and are damped.
 */
final class Smoother {
    /** A row is damped once its other entries add up to more than so many diagonals. In pure diffusion they add up to one. */
    private static final double BALANCED = 1.1;

    /** The share of the excess that is then added to the diagonal. */
    private static final double DAMPING = 0.6;

    private final Blocks blocks;
    private final double[] values;

    /** What each row's residual is multiplied by. */
    private final double[] gains;

    Smoother(Blocks blocks, double[] values) {
        this.blocks = blocks;
        this.values = values;
        gains = new double[blocks.pattern.size()];
        Parallel.ranges(gains.length, (from, to) -> {
            for (int row = from; row < to; row++) {
                gains[row] = gain(row);
            }
        });
    }

    private double gain(int row) {
        SparsePattern pattern = blocks.pattern;
        double diagonal = 0;
        double all = 0;
        for (int entry = pattern.rowStart()[row]; entry < pattern.rowStart()[row + 1]; entry++) {
            diagonal = pattern.columns()[entry] == row ? values[entry] : diagonal;
            all += Math.abs(values[entry]);
        }
        return 1 / (diagonal + DAMPING * Math.max(0, all - (1 + BALANCED) * diagonal));
    }

    void smooth(double[] b, double[] x) {
        blocks.sweep(true, (from, to) -> {
            for (int half = 0; half < 4; half++) {
                everyOther(b, x, from + half % 2, to);
            }
            return 0;
        });
    }

    private void everyOther(double[] b, double[] x, int from, int to) {
        int[] start = blocks.pattern.rowStart();
        int[] columns = blocks.pattern.columns();
        for (int row = from; row < to; row += 2) {
            double residual = b[row];
            for (int entry = start[row], end = start[row + 1]; entry < end; entry++) {
                residual -= values[entry] * x[columns[entry]];
            }
            x[row] += residual * gains[row];
        }
    }
}
