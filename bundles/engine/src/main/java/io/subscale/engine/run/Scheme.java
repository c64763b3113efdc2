package io.subscale.engine.run;

import io.subscale.engine.assembly.Terms;
import io.subscale.engine.measure.State;

/** A way to get from the discrete terms to a solution. It keeps its factorization until it is closed. */
interface Scheme extends AutoCloseable {
    /** Solves the steady problem. It may use up the matrix of the terms. */
    State steady(Terms terms, double[] fixedValues);

    /** Where in a step, from 0 at its start to 1 at its end, the equation is to hold; steps count from 1. */
    double collocation(int step);

    /** Advances {@code u} by a step, given the terms at its {@link #collocation} and the fixed values at its end. It may use up their matrix. */
    State advance(int step, double timeStep, double[] u, Terms terms, double[] fixedValues);

    @Override
    void close();
}
