package io.subscale.solver.mtj;

import io.subscale.api.Option;

/** What both methods declare. It stands apart from {@link Krylov} so that listing the plugins does not load MTJ. */
final class Limits {
    static final Option<Integer> ITERATIONS = Option.integer(
                    "max_iterations", 2000, "The most iterations for one right-hand side")
            .requiring(iterations -> iterations > 0, "a positive whole number");

    /** The engine accepts no larger residual. */
    static final Option<Double> TOLERANCE = Option.number(
                    "tolerance", 1e-12, "The residual to reach, relative to the right-hand side")
            .requiring(tolerance -> tolerance > 0 && tolerance <= 1e-8, "a positive number up to 1e-8");

    private Limits() {}

    /** MTJ's copy of the matrix, the incomplete factors and ten vectors. */
    static long memoryBytes(long unknowns, long entries) {
        return 2 * entries * (Double.BYTES + Integer.BYTES) + 10 * unknowns * Double.BYTES;
    }
}
