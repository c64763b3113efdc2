package io.subscale.study.reference;

import io.subscale.api.result.Errors;
import io.subscale.api.result.Solution;

/** A reference that {@link ReferenceSolver} computed on refinements of the problem's mesh. */
public final class RefinedReference implements Reference {
    private final Gauge gauge;
    private final Estimate estimate;
    private final Solution finest;
    private final int refinements;
    private final String description;

    RefinedReference(Gauge gauge, Estimate estimate, Solution finest, int refinements, String description) {
        this.gauge = gauge;
        this.estimate = estimate;
        this.finest = finest;
        this.refinements = refinements;
        this.description = description;
    }

    @Override
    public Errors errors(Solution solution) {
        return gauge.errors(solution.values(), estimate.imprint());
    }

    @Override
    public double[] nodalValues() {
        return estimate.imprint().nodal.clone();
    }

    /** The finest solution, before any extrapolation. */
    @Override
    public double at(double x, double y) {
        return finest.covers(x, y) ? finest.at(x, y) : Double.NaN;
    }

    @Override
    public Errors uncertainty() {
        return estimate.uncertainty();
    }

    @Override
    public String description() {
        return description;
    }

    /** How many times the mesh was refined. */
    public int refinements() {
        return refinements;
    }

    /** The unknowns of the finest solution. */
    public int unknowns() {
        return finest.nodeCount();
    }
}
