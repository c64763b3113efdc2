package io.subscale.api.limiter;

/**
 * What a limiter returns, with what the engine needs for the mass balance. The engine takes over the arrays.
 *
 * <p>A conservative limiter only moves mass between nodes. Then the reactions sum to the change of
 * {@code lumpedMass . u} per unit time, plus the sum of {@code A stage - b}.
 */
public final class LimitedSolution {
    private final double[] values;
    private final double[] stage;
    private final double[] reactions;

    /** See the accessors. */
    public LimitedSolution(double[] values, double[] stage, double[] reactions) {
        this.values = values;
        this.stage = stage;
        this.reactions = reactions;
    }

    /** The solution at each node. */
    public double[] values() {
        return values;
    }

    /** The value at each node with which outflow and decay were reckoned; in a steady problem, the solution. */
    public double[] stage() {
        return stage;
    }

    /** For each of {@link LimiterContext#fixedNodes()}, what its limited equation lacks: the flux that it lets in. */
    public double[] reactions() {
        return reactions;
    }
}
