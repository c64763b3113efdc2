package io.subscale.api.limiter;

import org.osgi.annotation.versioning.ProviderType;

/** A matrix that is ready for right-hand sides. The engine closes at the end of the run any that is still open. */
@ProviderType
public interface FactoredMatrix extends AutoCloseable {
    /**
     * Solves the rows of the free nodes, and returns the solution in a new array.
     *
     * @param fixedValues the value at each of {@link LimiterContext#fixedNodes()}
     */
    double[] solve(double[] rhs, double[] fixedValues);

    /** Frees the factors. */
    @Override
    void close();
}
