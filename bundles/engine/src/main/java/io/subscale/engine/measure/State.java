package io.subscale.engine.measure;

import io.subscale.engine.assembly.Terms;

/** A solution together with the equation that it satisfies. No one changes its arrays. */
public final class State {
    final Terms terms;
    final double[] values;
    final double[] stage;
    final double[] reactions;
    final double cancelled;
    final double[] past;
    final double rate;

    /**
     * Describes a solution.
     *
     * @param values the solution
     * @param stage the u in the equation; it differs from {@code values} if the equation holds within the step
     * @param reactions the inward flux at each fixed node
     * @param cancelled the size of the terms that cancel in the reactions
     * @param past with {@code rate}, gives du/dt as {@code rate (stage - past)}; empty if steady
     */
    public State(
            Terms terms,
            double[] values,
            double[] stage,
            double[] reactions,
            double cancelled,
            double[] past,
            double rate) {
        this.terms = terms;
        this.values = values;
        this.stage = stage;
        this.reactions = reactions;
        this.cancelled = cancelled;
        this.past = past;
        this.rate = rate;
    }

    /** Initial values, which satisfy no equation. */
    public static State initial(Terms terms, double[] values, int fixedNodes) {
        return new State(terms, values, values, new double[fixedNodes], 0, new double[0], 0);
    }

    public double[] values() {
        return values;
    }
}
