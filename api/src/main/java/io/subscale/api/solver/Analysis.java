package io.subscale.api.solver;

import io.subscale.api.ComputationException;
import java.util.Optional;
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

    /**
     * As {@link #factor(double[])}, for a solver that weighs equations against each other, as multigrid does.
     *
     * @param rowScale what each row of the assembled matrix has been multiplied by; it is shared like the values
     */
    default Factorization factor(double[] values, double[] rowScale) {
        return factor(values);
    }

    /**
     * As {@link #factor(double[])}, for one of a series of like matrices, such as those of a flow that changes in time. Each is solved
     * only a few times, from a good guess.
     *
     * @param previous what this analysis gave for the matrix before, if any. The solver takes it over, to close it or to
     *     keep a part; the array of that matrix may have changed since
     */
    default Factorization refactor(double[] values, Optional<Factorization> previous) {
        previous.ifPresent(Factorization::close);
        return factor(values);
    }
}
