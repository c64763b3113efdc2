package io.subscale.linalg;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A loop whose steps are shared between the caller and the idle threads of the common pool. Unlike a parallel stream,
 * it hands out the steps one by one in order, so that long ones can be put first, and a waiting caller never takes up
 * foreign work, so that loops nest while each holds its scratch memory.
 */
public final class Parallel {
    private final int count;
    private final AtomicInteger next = new AtomicInteger();
    private final Semaphore finished = new Semaphore(0);

    /** Cleared at the end, so that a helper which is still queued keeps no memory alive. */
    private volatile @Nullable IntConsumer step;

    private volatile @Nullable Throwable failure;

    private Parallel(int count, IntConsumer step) {
        this.count = count;
        this.step = step;
    }

    /** How many steps may run at once. */
    public static int threads() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** Runs the steps from 0 up to {@code count}. If one throws, those not yet begun are skipped and the caller throws. */
    public static void forEach(int count, IntConsumer step) {
        Parallel loop = new Parallel(count, step);
        for (int helpers = count > 1 ? Math.min(count, threads()) - 1 : 0; helpers > 0; helpers--) {
            ForkJoinPool.commonPool().execute(loop::work);
        }
        loop.work();
        loop.finished.acquireUninterruptibly(count);
        loop.step = null;
        if (loop.failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (loop.failure instanceof Error error) {
            throw error;
        }
    }

    private void work() {
        for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
            try {
                IntConsumer current = step;
                if (current != null && failure == null) {
                    current.accept(index);
                }
            } catch (RuntimeException | Error thrown) {
                failure = thrown;
            } finally {
                finished.release();
            }
        }
    }
}
