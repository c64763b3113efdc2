package io.subscale.study;

import io.subscale.api.ComputationException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** The threads of a study. None outlives it to write a file or call a plugin that has been given back. */
public final class Workers implements AutoCloseable {
    private final ExecutorService pool;
    private final String study;
    private final String afterInterrupt;

    /** {@code afterInterrupt} is the advice for a user who stopped the study. */
    public Workers(int threads, String study, String afterInterrupt) {
        pool = Executors.newFixedThreadPool(threads);
        this.study = study;
        this.afterInterrupt = afterInterrupt;
    }

    public <T> Future<T> submit(Callable<T> task) {
        return pool.submit(task);
    }

    /** The result of a task, or what it threw. */
    public <T> T await(Future<T> task) {
        try {
            return task.get();
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            throw new ComputationException(study + " was interrupted", afterInterrupt, stop);
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(failure);
        }
    }

    /** Stops the tasks and waits for them, unless the user has asked to stop at once. */
    @Override
    public void close() {
        pool.shutdownNow();
        try {
            pool.awaitTermination(Long.MAX_VALUE, TimeUnit.SECONDS);
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
    }
}
