package io.subscale.dropins;

/** One version of a file in a plugin folder, in the framework. It is held back from runs until it is swapped in. */
sealed interface DropIn permits DroppedJar, DroppedTau {
    /** What the registry knows its plugins by. */
    Object origin();

    /**
     * Registers its plugins and tries them.
     *
     * @throws io.subscale.api.InputException if they cannot be used
     */
    void start();

    /** Takes it out of the framework. */
    void remove();

    /** Whether it takes classes from another. */
    default boolean uses(DropIn other) {
        return false;
    }
}
