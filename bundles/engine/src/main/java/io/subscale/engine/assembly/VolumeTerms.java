package io.subscale.engine.assembly;

import io.subscale.api.solver.SparsePattern;
import io.subscale.engine.space.Layout;
import java.util.List;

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

    /** For a limiter: what the stabilizations add to the load, as fluxes between nodes. */
    public final double[] sourceFluxes;

    /** For a limiter: what the stabilizations add to the row sums of the matrix, as fluxes between nodes. */
    public final double[] decayFluxes;

    public final Leak leak;

    /** Whether these are for a limiter, which must be able to write the stabilizations as fluxes between nodes. */
    final boolean limited;

    /** False only if the load is zero throughout. */
    public boolean sourced;

    /** The values towards which source and reaction drive the solution. */
    Span span = Span.EMPTY;

    /** {@code leaks} says whether the stabilizations may add to the sum of all equations. */
    VolumeTerms(Layout layout, Pass pass, boolean limited, boolean leaks, Spares spares) {
        int nodes = layout.space().size();
        int entries = layout.pattern().entries();
        this.limited = limited;
        boolean operator = pass.hasOperator();
        matrix = pass.hasMatrix() ? spares.zeros(entries) : new double[0];
        mass = pass.hasMass() ? spares.zeros(entries) : new double[0];
        load = new double[nodes];
        volume = new double[operator ? nodes : 0];
        advection = new double[operator ? nodes : 0];
        decay = new double[operator && pass.reacts() ? nodes : 0];
        sourceFluxes = new double
                [limited && (pass.hasSource() || !pass.iterate().projections.isEmpty()) ? entries : 0];
        decayFluxes = new double
                [limited && operator && (pass.reacts() || pass.equation().conservative()) ? entries : 0];
        leak = new Leak(
                new double[leaks && operator ? nodes : 0],
                new double[leaks && pass.hasMass() ? nodes : 0],
                new double[leaks ? nodes : 0]);
    }

    /** Between terms with one capacity and one source. It has no {@link #advection}, which only reviews of a flow need. */
    VolumeTerms(Blend<VolumeTerms> blend, Spares spares) {
        this(blend, new double[0], spares);
    }

    private VolumeTerms(Blend<VolumeTerms> blend, double[] advection, Spares spares) {
        VolumeTerms first = blend.first();
        limited = first.limited;
        sourced = first.sourced;
        matrix = blend.array(key -> key.matrix, spares::any);
        mass = blend.array(key -> key.mass, spares::any);
        load = sourced ? blend.array(key -> key.load) : first.load;
        volume = first.volume;
        this.advection = advection;
        decay = blend.array(key -> key.decay);
        sourceFluxes = blend.array(key -> key.sourceFluxes);
        decayFluxes = blend.array(key -> key.decayFluxes);
        leak = new Leak(
                blend.array(key -> key.leak.byValue),
                blend.array(key -> key.leak.byRate),
                blend.array(key -> key.leak.load));
        blend.things().forEach(key -> span = span.union(key.span));
    }

    VolumeTerms copy(Spares spares) {
        return new VolumeTerms(new Blend<>(List.of(this), new double[] {1}), advection.clone(), spares);
    }

    /** Adds the rows and columns of periodic images to their originals'. */
    void fold(Seams seams, SparsePattern pattern) {
        for (double[] entries : List.of(matrix, mass, sourceFluxes, decayFluxes)) {
            seams.foldMatrix(pattern, entries);
        }
        for (double[] nodal : List.of(load, volume, advection, decay)) {
            seams.foldVector(nodal);
        }
    }
}
