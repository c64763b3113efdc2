package io.subscale.registry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

/** Counts the runs that use each origin, so that it is retired only after the last of them. */
final class Loans {
    private final Map<Object, Integer> borrowers = new HashMap<>();
    private final Map<Object, Runnable> retirements = new HashMap<>();

    /** Lends origins to a run. The result gives them back, and does nothing when it is run again. */
    synchronized Runnable lend(Set<Object> origins) {
        for (Object origin : origins) {
            borrowers.put(origin, borrowers.getOrDefault(origin, 0) + 1);
        }
        AtomicBoolean returned = new AtomicBoolean();
        return () -> {
            if (!returned.getAndSet(true)) {
                for (Runnable retirement : giveBack(origins)) {
                    retirement.run();
                }
            }
        };
    }

    /** Retires an origin that is no longer lent out: now, or when the last run gives it back. */
    void whenFree(Object origin, Runnable retire) {
        synchronized (this) {
            if (borrowers.containsKey(origin)) {
                retirements.put(origin, retire);
                return;
            }
        }
        retire.run();
    }

    private synchronized List<Runnable> giveBack(Set<Object> origins) {
        List<Runnable> due = new ArrayList<>();
        for (Object origin : origins) {
            int left = borrowers.getOrDefault(origin, 1) - 1;
            if (left > 0) {
                borrowers.put(origin, left);
                continue;
            }
            borrowers.remove(origin);
            Runnable retirement = retirements.remove(origin);
            if (retirement != null) {
                due.add(retirement);
            }
        }
        return due;
    }
}
