package io.subscale.api.limiter;

import io.subscale.api.ComputationException;
import org.osgi.annotation.versioning.ConsumerType;

/** A limiter at work on one run. It may keep factorizations from one call to the next. */
@ConsumerType
public interface LimitedScheme {
    /**
     * Solves the steady equation.
     *
     * @throws ComputationException if the nonlinear iteration does not converge
     */
    LimitedSolution steady(DiscreteEquation equation);

    /**
     * Takes a time step.
     *
     * @param equation the equation at a share {@code theta} of the step, with the fixed values at the step's end
     * @param u the solution at the step's start, to be left unchanged
     * @param theta 1/2 for second order, 1 for backward Euler
     */
    LimitedSolution advance(DiscreteEquation equation, double[] u, double timeStep, double theta);
}
