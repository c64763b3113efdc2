package io.subscale.engine.measure;

import io.subscale.api.problem.Problem;
import io.subscale.api.problem.TimeStepping;
import io.subscale.api.result.Bounds;
import io.subscale.api.result.Correction;
import io.subscale.api.result.RunBalance;
import io.subscale.engine.assembly.Mending;
import io.subscale.engine.assembly.Span;
import io.subscale.engine.assembly.Walls;
import io.subscale.engine.work.Words;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a run has seen up to one state: bounds, amounts and warnings. A step works on a copy, so each state keeps its own. */
public final class Log {
    final Warnings warnings;
    Span allowed = Span.EMPTY;
    Span values = Span.EMPTY;
    boolean signAlone;
    double time;

    private @Nullable Tally initial;
    private Budget total = Budget.ZERO;
    private Budget lastStep = Budget.ZERO;
    private double squaredChange;
    private double squaredFlow;
    private double givenWay;

    public Log() {
        warnings = new Warnings();
    }

    private Log(Log other) {
        warnings = other.warnings.copy();
        allowed = other.allowed;
        values = other.values;
        signAlone = other.signAlone;
        time = other.time;
        initial = other.initial;
        total = other.total;
        lastStep = other.lastStep;
        squaredChange = other.squaredChange;
        squaredFlow = other.squaredFlow;
        givenWay = other.givenWay;
    }

    public Log copy() {
        return new Log(this);
    }

    public void begin(State state) {
        initial = Tally.of(state.terms.volumesAfter(), state.values());
    }

    /** Books a step that began with {@code u}. */
    public void step(State state, Walls walls, double[] u, double length) {
        State.Change change = state.change;
        lastStep = Budget.of(state, walls).times((1 - change.memory) * length).plus(lastStep.times(change.memory));
        // Where fixed values jump, setting them is an exchange with the outside too.
        int[] fixed = walls.fixedNodes();
        Tally set = Tally.of(change.memory > 0 ? 0 : fixed.length, index -> {
            int node = fixed[index];
            return state.terms.volumesBefore()[node] * (u[node] - change.from[node])
                    + state.terms.volumesAfter()[node] * (change.to[node] - state.values()[node]);
        });
        lastStep = lastStep.plus(new Budget(Tally.ZERO, set, Tally.ZERO));
        total = total.plus(lastStep);
    }

    /** Books an amount that was released, giving {@code u}. */
    public void release(double amount, double[] u) {
        total = total.plus(new Budget(new Tally(amount, Math.abs(amount)), Tally.ZERO, Tally.ZERO));
        allowed = allowed.union(
                amount > 0
                        ? new Span(Double.POSITIVE_INFINITY, Span.of(u).high())
                        : new Span(Span.of(u).low(), Double.NEGATIVE_INFINITY));
    }

    void mended(Mending mending) {
        squaredChange += mending.squaredChange;
        squaredFlow += mending.squaredFlow;
        givenWay = Math.max(givenWay, mending.givenWay);
    }

    Correction correction() {
        return new Correction(
                squaredChange == 0 ? 0 : Math.sqrt(squaredChange / (squaredFlow > 0 ? squaredFlow : squaredChange)),
                givenWay);
    }

    Optional<RunBalance> runBalance(double current) {
        return Optional.ofNullable(initial)
                .map(first -> new RunBalance(
                        first.sum(),
                        current,
                        total.source().sum(),
                        total.outflow().sum(),
                        total.decay().sum(),
                        Math.max(first.gross() + total.gross(), Math.abs(current))));
    }

    /** Where the flow can gather or thin out u, only its sign is bound. */
    Bounds bounds() {
        double lower = !signAlone ? allowed.low() : allowed.low() >= 0 ? 0 : Double.NEGATIVE_INFINITY;
        double upper = !signAlone ? allowed.high() : allowed.high() <= 0 ? 0 : Double.POSITIVE_INFINITY;
        return new Bounds(lower, upper, Math.max(0, lower - values.low()), Math.max(0, values.high() - upper));
    }

    public void warn(List<String> sentences) {
        sentences.forEach(sentence -> warnings.add(sentence, sentence));
    }

    public void warnOfUnusedReleases(Problem problem, TimeStepping span) {
        warn(problem.releases().stream()
                .filter(release -> release.time() < span.start() || release.time() > span.end())
                .map(release -> "The amount to be released at t = " + Words.number(release.time())
                        + " was not, since the run goes from " + Words.number(span.start()) + " to "
                        + Words.number(span.end()) + ". Change its time, or remove it.")
                .toList());
    }
}
