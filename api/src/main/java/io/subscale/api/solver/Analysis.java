package io.subscale.api.solver;

import io.subscale.api.ComputationException;
import org.osgi.annotation.versioning.ConsumerType;

/** A solver's knowledge of one pattern. It may be asked for many factorizations, also from several threads at once. */
@ConsumerType
@FunctionalInterface
public interface Analysis {
    /**
     * Factors a matrix, or builds its preconditioner.
     *
     * @param values the matrix; it stays unchanged until the factorization is closed, and the solver must not change it
     * @throws ComputationException if the matrix is singular
     */
    Factorization factor(double[] values);
}
