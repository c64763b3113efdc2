package io.subscale.linalg;

import static io.subscale.linalg.DenseKernels.COLUMN_TILE;
import static io.subscale.linalg.DenseKernels.ROW_TILE;

import java.util.concurrent.locks.LockSupport;

/**
 * Calls the vector kernels on tiny matrices in the background until the compiler has optimized them, so that a
 * factorization does not begin with slow ones. Timing decides only how long this goes on, never a result.
 */
final class WarmUp implements Runnable {
    private static final int CALLS = 200;
    private static final int MOST_ROUNDS = 150;

    /** Only optimized kernels finish a round so soon. */
    private static final long FAST_ROUND_NANOSECONDS = 30_000;

    /** Lets each tier of the compiler catch up, instead of spending the time in the tier before it. */
    private static final long PAUSE_NANOSECONDS = 1_000_000;

    private WarmUp() {}

    /** Starts a thread, which ends after one round if the kernels are warm already. */
    static void start() {
        Thread thread = new Thread(new WarmUp(), "subscale-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        float[] zeros = new float[ROW_TILE * ROW_TILE];
        for (int round = 0; round < MOST_ROUNDS; round++) {
            long start = System.nanoTime();
            for (int call = 0; call < CALLS; call++) {
                VectorKernels.tile(1 + call % 2, zeros, 0, ROW_TILE, zeros, 0, ROW_TILE, zeros, 0, ROW_TILE);
                VectorKernels.strip(1 + call % COLUMN_TILE, zeros, 0, ROW_TILE, zeros, 0, zeros, 0);
            }
            long spent = System.nanoTime() - start;
            if (spent < FAST_ROUND_NANOSECONDS) {
                return;
            }
            LockSupport.parkNanos(Math.max(PAUSE_NANOSECONDS, spent));
        }
    }
}
