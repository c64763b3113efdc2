package io.subscale.engine.assembly;

import io.subscale.api.problem.Points;
import io.subscale.engine.space.Interpolant;
import io.subscale.engine.space.Space;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** The discrete equation {@code M du/dt + A u = b} of one step, before any node is fixed. */
public final class Terms {
    /**
     * All that does not depend on sources and boundary data.
     *
     * @param volume M, and A with its boundary terms
     * @param before the integral of the capacity against each shape function at the step's start
     * @param after the same at its end
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared or printed.
    record Operator(
            Supplier<Stabilization> stabilization,
            VolumeTerms volume,
            Rules rules,
            Idle idle,
            double[] before,
            double[] after) {}

    final Equation equation;
    final Operator operator;
    final Timing timing;
    /** When the coefficients were sampled. */
    final double time;

    private final VolumeTerms sources;
    private final EdgeTerms edges;
    private final double[] pointRates;
    private final double[] load;
    private final Span span;

    Terms(
            Equation equation,
            Operator operator,
            Timing timing,
            double time,
            VolumeTerms sources,
            EdgeTerms edges,
            Injections injections,
            Seams seams) {
        this.equation = equation;
        this.operator = operator;
        this.timing = timing;
        this.time = time;
        this.sources = sources;
        this.edges = edges;
        // The sources' load is folded already, and most runs add nothing to it.
        load = edges.gains() || !injections.rates().isEmpty() ? sources.load.clone() : sources.load;
        edges.addToLoad(load);
        pointRates = injections.addTo(load, equation.medium(), timing);
        seams.foldVector(load);
        span = findSpan();
    }

    public Stabilization stabilization() {
        return operator.stabilization().get();
    }

    /** The same for whoever may never need it. It holds on to no matrix. */
    public Supplier<Stabilization> stabilizationOnDemand() {
        return operator.stabilization();
    }

    /** Whether the operator was interpolated between those of other steps. */
    public boolean isInterpolated() {
        return operator.volume().advection.length == 0;
    }

    public Medium medium() {
        return equation.medium();
    }

    /** M, and A with its boundary terms. It is the same object for as long as they do not change. */
    public VolumeTerms operator() {
        return operator.volume();
    }

    public Idle idle() {
        return operator.idle();
    }

    /** The integral of the capacity against each shape function, at the step's start. */
    public double[] volumesBefore() {
        return operator.before();
    }

    /** The same at the step's end. */
    public double[] volumesAfter() {
        return operator.after();
    }

    /** The part of b that comes from the source over the cells. */
    public VolumeTerms sources() {
        return sources;
    }

    /** The rate of each point source; the array itself. */
    public double[] pointRates() {
        return pointRates;
    }

    public EdgeTerms edges() {
        return edges;
    }

    /** The vector b; the array itself. */
    public double[] load() {
        return load;
    }

    /** The values towards which sources, reaction and boundary fluxes drive the solution. */
    public Span span() {
        return span;
    }

    private Span findSpan() {
        return sources.span
                .union(edges.span())
                .union(Span.drivenBy(pointRates, new double[pointRates.length], pointRates.length));
    }

    public boolean capacityChanges() {
        return medium().after().changes();
    }

    /** Whether the equation keeps only the sign of u, as the conservative form does under a flow that converges. */
    public boolean keepsSignAlone() {
        return equation.conservative() || edges.pilesUp();
    }

    /**
     * Fills in, for a function u, the capacity, the flow q and the diffusive flux {@code -D grad(u)} at some points.
     *
     * @param into five arrays: the capacity, and the components of both vectors
     */
    public void transport(Points points, Interpolant u, double[][] into) {
        Samples samples = new Samples(equation, points.count());
        System.arraycopy(points.x(), 0, samples.points.x(), 0, points.count());
        System.arraycopy(points.y(), 0, samples.points.y(), 0, points.count());
        System.arraycopy(points.cells(), 0, samples.points.cells(), 0, points.count());
        samples.points.use(points.count(), time);
        samples.evaluateTransport();
        u.gradients(points, into[3], into[4]);
        for (int i = 0; i < points.count(); i++) {
            double byX = into[3][i];
            double byY = into[4][i];
            into[0][i] = samples.capacity[i];
            into[1][i] = samples.velocityX[i];
            into[2][i] = samples.velocityY[i];
            into[3][i] = -(samples.xx[i] * byX + samples.xy[i] * byY);
            into[4][i] = -(samples.xy[i] * byX + samples.yy[i] * byY);
        }
    }

    /** The integral over some cells of the capacity at the step's end against each shape function. */
    public double[] volumes(Space space, IntPredicate cells) {
        return medium().volumes(medium().after(), space, operator.rules(), cells);
    }
}
