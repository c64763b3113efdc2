package io.subscale.engine.assembly;

/** The integrals over the cells, with no boundary condition applied. An array that was not asked for is empty. */
public final class VolumeTerms {
    /** Advection, diffusion and reaction. */
    public final double[] matrix;

    /** What multiplies du/dt. */
    public final double[] mass;

    /** The source against each test function. */
    public final double[] load;

    /** The integral of each shape function. */
    public final double[] volume;

    /** The integral of {@code a.grad} of each shape function. */
    public final double[] advection;

    /** The integral of c times each shape function; empty if c is zero. */
    public final double[] decay;

    /** For a limiter: what SUPG adds to the load, as fluxes between nodes. */
    public final double[] sourceFluxes;

    /** For a limiter: what SUPG adds to the row sums of the matrix, as fluxes between nodes. */
    public final double[] decayFluxes;

    /** The values towards which source and reaction drive the solution. */
    Span span = Span.EMPTY;

    VolumeTerms(int nodes, int entries, Kernel.Scope scope, Equation equation, boolean limited) {
        boolean operator = scope != Kernel.Scope.LOAD;
        matrix = new double[operator ? entries : 0];
        mass = new double[scope == Kernel.Scope.UNSTEADY ? entries : 0];
        load = new double[nodes];
        volume = new double[operator ? nodes : 0];
        advection = new double[operator ? nodes : 0];
        decay = new double[operator && !equation.reaction().isZero() ? nodes : 0];
        sourceFluxes = new double[limited && !equation.source().isZero() ? entries : 0];
        decayFluxes = new double[limited && decay.length > 0 ? entries : 0];
    }
}
