package io.subscale.engine.assembly;

import io.subscale.engine.space.CellMap;

/** Integrates the weak form over one cell. It belongs to one thread. */
interface Kernel {
    /** What is to be integrated. */
    enum Scope {
        LOAD,
        STEADY,
        UNSTEADY
    }

    /** Fills in {@code terms} for the cell whose quadrature points start at position {@code first} of the samples. */
    void integrate(CellMap map, Samples samples, int first, CellTerms terms);
}
