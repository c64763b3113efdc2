package io.subscale.engine.measure;

import io.subscale.api.result.Balance;
import io.subscale.engine.assembly.EdgePoints;
import io.subscale.engine.assembly.EdgeTerms;
import io.subscale.engine.assembly.Terms;
import io.subscale.engine.assembly.VolumeTerms;
import io.subscale.engine.assembly.Walls;

/**
 * What the equation of a state puts in and takes out, in unit time or over a step.
 *
 * @param source from sources
 * @param outflow through edges
 * @param decay by the reaction
 */
record Budget(Tally source, Tally outflow, Tally decay) {
    static final Budget ZERO = new Budget(Tally.ZERO, Tally.ZERO, Tally.ZERO);

    /** Where all is at rest the fluxes are rounding error; this share of what cancelled then serves as the turnover. */
    private static final double LEAST_TURNOVER = 1e-5;

    static Budget of(State state, Walls walls) {
        Terms terms = state.terms;
        VolumeTerms sources = terms.sources();
        Tally source = sources.sourced ? Tally.of(sources.load) : Tally.ZERO;
        Tally held = Tally.of(state.reactions.length, index -> -state.reaction(walls, index));
        Tally notSource = Tally.of(sources.leak.load).times(-1);
        return new Budget(
                source.plus(Tally.of(terms.pointRates())).plus(notSource),
                crossing(terms.edges(), state.stage).plus(held),
                decay(state).plus(notSource));
    }

    /** What the flow carries out, and what leaves by the prescribed fluxes. */
    private static Tally crossing(EdgeTerms edges, double[] u) {
        EdgePoints points = edges.points();
        double sum = 0;
        double gross = 0;
        for (int point = 0; point < points.count(); point++) {
            double weight = points.weight(point);
            if (weight != 0 && !edges.isTight(point)) {
                double value = points.value(point, u);
                double advected = weight * edges.outflow(point) * value;
                double prescribed = weight * edges.prescribedFlux(point, value);
                sum += advected - prescribed;
                gross += Math.abs(advected) + Math.abs(prescribed);
            }
        }
        return new Tally(sum, gross);
    }

    /** That of the sub-scales too, where the stabilization has any. */
    private static Tally decay(State state) {
        VolumeTerms operator = state.terms.operator();
        State.Change change = state.change;
        double[] byRate = operator.leak.byRate;
        return Tally.of(operator.decay, state.stage)
                .plus(Tally.of(operator.leak.byValue, state.stage))
                .plus(Tally.of(
                        Math.min(byRate.length, change.to.length),
                        node -> byRate[node] * change.rate * (change.to[node] - change.from[node])));
    }

    /** With the storage of the state whose rates these are. */
    Balance balance(State state) {
        State.Change change = state.change;
        double[] before = state.terms.volumesBefore();
        double[] after = state.terms.volumesAfter();
        Tally storage = Tally.of(
                change.from.length,
                node -> change.rate
                        * (after[node] * (change.to[node] - change.from[node])
                                + (after[node] - before[node]) * change.from[node]));
        double stored = change.rate
                * Tally.of(change.to.length, node -> after[node] * change.to[node])
                        .gross();
        double turnover = Math.max(gross() + storage.gross(), LEAST_TURNOVER * (state.cancelled + stored));
        return new Balance(source.sum(), outflow.sum(), decay.sum(), storage.sum(), turnover);
    }

    double gross() {
        return source.gross() + outflow.gross() + decay.gross();
    }

    Budget plus(Budget other) {
        return new Budget(source.plus(other.source), outflow.plus(other.outflow), decay.plus(other.decay));
    }

    Budget times(double factor) {
        return new Budget(source.times(factor), outflow.times(factor), decay.times(factor));
    }
}
