package io.subscale.library.parallel;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs the parts of a loop on all cores. The parts never depend on the number of threads, so neither do sums taken part
 * by part. The caller works too, so a busy pool slows a loop but cannot block it. Unlike a parallel stream it hands out
 * the parts in order, so that long ones can be put first, and a waiting caller never takes up foreign work, so that loops
 * nest while each holds its scratch memory.
 */
public final class Parallel {
    /** Enough indices to dwarf the cost of handing them out, and few enough to balance. */
    private static final int RANGE = 16_384;

    /** Work on the indices {@code from <= i < to}. */
    @FunctionalInterface
    public interface Range {
        void run(int from, int to);
    }

    /** A number from the indices {@code from <= i < to}. */
    @FunctionalInterface
    public interface Measure {
        double of(int from, int to);
    }

    private final int count;
    private final AtomicInteger next = new AtomicInteger();
    private final Semaphore finished = new Semaphore(0);

    /** Cleared at the end, so that a helper still waiting in the pool's queue keeps no plugin or matrix alive. */
    private volatile @Nullable IntConsumer body;

    private volatile int failedPart = Integer.MAX_VALUE;
    private @Nullable Throwable failure;

    private Parallel(int count, IntConsumer body) {
        this.count = count;
        this.body = body;
    }

    /** How many parts may run at once. */
    public static int threads() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** Runs parts 0 to {@code count - 1}. If some throw, the exception of the first of them is thrown. */
    public static void parts(int count, IntConsumer body) {
        Parallel loop = new Parallel(count, body);
        int helpers = count > 1 ? Math.min(count, threads()) - 1 : 0;
        for (int helper = 0; helper < helpers; helper++) {
            ForkJoinPool.commonPool().execute(loop::work);
        }
        loop.work();
        loop.finished.acquireUninterruptibly(count);
        loop.body = null;
        if (loop.failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (loop.failure instanceof Error error) {
            throw error;
        }
    }

    public static void ranges(int size, Range body) {
        parts(rangeCount(size), part -> body.run(part * RANGE, Math.min(size, (part + 1) * RANGE)));
    }

    /** The measure of each range, in order. */
    public static double[] measure(int size, Measure measure) {
        double[] results = new double[rangeCount(size)];
        ranges(size, (from, to) -> results[rangeIndex(from)] = measure.of(from, to));
        return results;
    }

    public static double sum(int size, Measure measure) {
        double sum = 0;
        for (double part : measure(size, measure)) {
            sum += part;
        }
        return sum;
    }

    public static int rangeCount(int size) {
        return (size + RANGE - 1) / RANGE;
    }

    /** The number of the range that starts at an index. */
    public static int rangeIndex(int from) {
        return from / RANGE;
    }

    private void work() {
        for (int part = next.getAndIncrement(); part < count; part = next.getAndIncrement()) {
            IntConsumer current = body;
            try {
                if (current != null && part < failedPart) {
                    current.accept(part);
                }
            } catch (RuntimeException | Error thrown) {
                fail(part, thrown);
            } finally {
                finished.release();
            }
        }
    }

    private synchronized void fail(int part, Throwable thrown) {
        if (part < failedPart) {
            failedPart = part;
            failure = thrown;
        }
    }
}
