package io.subscale.api.tau;

import org.osgi.annotation.versioning.ConsumerType;

/** The stabilization coefficient as a pure function of a cell. It is called from many threads at once. */
@ConsumerType
@FunctionalInterface
public interface Tau {
    /**
     * The coefficient of the term {@code tau (residual, a.grad(v))} on a cell: a time, finite and not negative. With
     * neither velocity nor diffusion the term vanishes, and the built-in providers return 0.
     */
    double tau(Cell cell);
}
