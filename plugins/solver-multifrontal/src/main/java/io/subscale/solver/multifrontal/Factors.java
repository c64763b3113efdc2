package io.subscale.solver.multifrontal;

/** An approximate inverse of a {@link ScaledMatrix}. One thread uses it at a time. */
interface Factors {
    /** Overwrites a right-hand side, whose Euclidean norm is given and positive, with the solution. */
    void solve(double[] vector, double norm);

    /** What does the dense arithmetic. */
    String kernels();
}
