package io.subscale.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** Checks that a plugin's answers depend on nothing but what it is asked. */
final class Repeatability {
    private static final int THREADS = 3;
    private static final String REMEDY = " One instance serves all runs and threads: keep no state in fields, and use"
            + " neither the clock nor random numbers.";

    /** One of several different pieces of work, whose result is a value or an array of values. */
    @FunctionalInterface
    interface Work {
        Object result(int variant) throws Exception;
    }

    private Repeatability() {}

    /** Runs the variants one after another, and then at the same time. */
    static void acrossThreads(Work work) throws Exception {
        List<Object> alone = new ArrayList<>();
        for (int variant = 0; variant < THREADS; variant++) {
            alone.add(work.result(variant));
        }
        CyclicBarrier start = new CyclicBarrier(THREADS);
        List<Callable<Object>> tasks = IntStream.range(0, THREADS)
                .<Callable<Object>>mapToObj(variant -> () -> {
                    start.await();
                    return work.result(variant);
                })
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            List<Future<Object>> together = pool.invokeAll(tasks);
            for (int variant = 0; variant < THREADS; variant++) {
                assertTrue(
                        Objects.deepEquals(
                                alone.get(variant), together.get(variant).get()),
                        "The same input gave another result when it was repeated on several threads." + REMEDY);
            }
        } catch (ExecutionException failure) {
            throw new AssertionError("What worked on one thread failed on several." + REMEDY, failure);
        } finally {
            pool.shutdownNow();
        }
    }

    /** Turkish has a decimal comma, and an upper-case i that is not I. */
    static void acrossLocales(Callable<Object> work) throws Exception {
        assertTrue(
                in(Locale.US, work).equals(in(Locale.forLanguageTag("tr-TR"), work)),
                "The result changes with the user's locale. Pass Locale.ROOT wherever text is formatted, scanned or"
                        + " changed in case.");
    }

    private static Object in(Locale locale, Callable<Object> work) throws Exception {
        Locale before = Locale.getDefault();
        Locale.setDefault(locale);
        try {
            return work.call();
        } catch (RuntimeException failure) {
            throw new AssertionError("It fails in the locale " + locale + ". Does it pass Locale.ROOT?", failure);
        } finally {
            Locale.setDefault(before);
        }
    }
}
