package io.subscale.api;

import org.osgi.annotation.versioning.ConsumerType;

/** Hears how far long work has come. It is called from any thread, up to some thousand times a second. */
@ConsumerType
@FunctionalInterface
public interface Progress {
    /**
     * Reports progress.
     *
     * @param task a few words, such as {@code "factorizing"}
     * @param fraction the share of the task that is done, from 0 to 1
     */
    void report(String task, double fraction);

    /** Reports to no one. */
    static Progress silent() {
        return (task, fraction) -> {};
    }
}
