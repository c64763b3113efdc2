package io.subscale.api.solver;

import io.subscale.api.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Solves sparse unsymmetric systems in three stages, so that work can be used again: {@link #analyze} once per pattern,
 * {@link Analysis#factor} once per matrix, {@link Factorization#solve} once per right-hand side.
 *
 * <p>The engine scales each row so that its largest entry is between 1 and 2, and leaves a fixed unknown in the system
 * with a unit row and column. It computes the residual of every answer itself and accepts
 * {@code |b - A x| <= 1e-8 |b|} in the Euclidean norm, or else a residual at the level of rounding.
 */
@ConsumerType
public interface LinearSolver extends Plugin {
    /** Does the work that depends on the pattern alone. The engine assembles the matrix meanwhile. */
    Analysis analyze(SparsePattern pattern, SolverContext context);

    /** About the least heap, in bytes, that a system from a plane mesh will need; 0 if unknown. */
    default long memoryBytes(long unknowns, long entries) {
        return 0;
    }
}
