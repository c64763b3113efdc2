package io.subscale.engine.measure;

import io.subscale.engine.assembly.Span;
import io.subscale.engine.assembly.Terms;
import io.subscale.engine.assembly.Walls;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A solution together with the equation that it satisfies. No one changes its arrays. */
public final class State {
    /** A polynomial through more solutions would magnify the solver's errors by more than it gains as a guess. */
    private static final int HISTORY = 6;

    private static final double[] NOTHING = {};

    /** The time derivative in the equation, {@code rate (to - from)}. */
    public static final class Change {
        static final Change NONE = new Change(new double[0], new double[0], 0, 0);

        final double[] from;
        final double[] to;
        final double rate;
        /** The share of the last step's amounts that this step's repeat: 1/3 under BDF2, and 0 for a one-step scheme. */
        final double memory;

        public Change(double[] from, double[] to, double rate, double memory) {
            this.from = from;
            this.to = to;
            this.rate = rate;
            this.memory = memory;
        }

        /** For a one-step scheme, what each fixed node let in beyond what it stored itself. */
        public double[] passedOn(Terms terms, int[] fixedNodes, double[] reactions) {
            double[] passed = new double[fixedNodes.length];
            for (int index = 0; index < passed.length; index++) {
                int node = fixedNodes[index];
                passed[index] = reactions[index] / rate
                        - (terms.volumesAfter()[node] * to[node] - terms.volumesBefore()[node] * from[node]);
            }
            return passed;
        }
    }

    final Terms terms;
    final Change change;
    /** The u in the equation; it differs from the values if the equation holds within the step. */
    final double[] stage;
    /** The inward flux at each fixed node. */
    final double[] reactions;
    /** The size of the terms that cancel in the reactions. */
    final double cancelled;

    /** The solution, and then those before it. */
    private final List<double[]> history;

    private final Optional<State> unlimited;

    /** How much less than the unlimited run each fixed node has let in so far, and is still to. */
    private final double[] arrears;

    private State(
            Terms terms,
            Change change,
            double[] stage,
            double[] reactions,
            double cancelled,
            List<double[]> history,
            Optional<State> unlimited,
            double[] arrears) {
        this.terms = terms;
        this.change = change;
        this.stage = stage;
        this.reactions = reactions;
        this.cancelled = cancelled;
        this.history = history;
        this.unlimited = unlimited;
        this.arrears = arrears;
    }

    public static State steady(Terms terms, double[] values, double[] reactions, double cancelled) {
        terms.idle().fill(values);
        return new State(terms, Change.NONE, values, reactions, cancelled, List.of(values), Optional.empty(), NOTHING);
    }

    /** Initial values, which satisfy no equation. */
    public static State initial(Terms terms, double[] values, int fixedNodes, boolean limited) {
        State state = new State(
                terms, Change.NONE, values, new double[fixedNodes], 0, List.of(values), Optional.empty(), NOTHING);
        return limited ? state.beside(Optional.of(state), new double[fixedNodes]) : state;
    }

    /** The state after a step that began with {@code u}. */
    public State next(
            Terms later, double[] u, Change made, double[] inEquation, double[] inward, double size, double[] values) {
        double[] filled = later.idle().isEmpty() && !later.medium().hasDryCells() ? values : values.clone();
        later.idle().fill(filled);
        later.idle().spread(inEquation);
        List<double[]> longer = new ArrayList<>(List.of(filled, u));
        longer.addAll(history.subList(1, Math.min(history.size(), HISTORY - 1)));
        return new State(later, made, inEquation, inward, size, longer, Optional.empty(), NOTHING);
    }

    /** This state after something was released into it. */
    public State with(double[] u) {
        Optional<State> other = unlimited.map(linear -> {
            double[] moved = new double[u.length];
            Arrays.setAll(moved, node -> linear.values()[node] + (u[node] - values()[node]));
            return linear.with(moved);
        });
        return new State(terms, change, stage, reactions, cancelled, List.of(u), other, arrears);
    }

    /** This limited state with that of the linear scheme, and in time with its {@link #arrears}. */
    public State beside(Optional<State> linear, double[] owed) {
        return new State(terms, change, stage, reactions, cancelled, history, linear, owed);
    }

    public double[] arrears() {
        return arrears;
    }

    /** See {@link Change#passedOn}. */
    public double[] passedOn(int[] fixedNodes) {
        return change.passedOn(terms, fixedNodes, reactions);
    }

    public Terms terms() {
        return terms;
    }

    public double[] values() {
        return history.get(0);
    }

    /** The u in the equation. */
    public double[] stage() {
        return stage;
    }

    /** The du/dt in the equation; empty if there is none. */
    public double[] rate() {
        double[] rate = new double[change.to.length];
        for (int node = 0; node < rate.length; node++) {
            rate[node] = change.rate * (change.to[node] - change.from[node]);
        }
        return rate;
    }

    public List<double[]> history() {
        return history;
    }

    public Optional<State> unlimited() {
        return unlimited;
    }

    /** The inward flux at a fixed node, given by its position among them. */
    double reaction(Walls walls, int index) {
        return terms.idle().contains(walls.fixedNodes()[index]) ? 0 : reactions[index];
    }

    /** The range of the values at the fixed nodes. */
    public Span fixedSpan(Walls walls) {
        return Span.of(Arrays.stream(walls.fixedNodes())
                .filter(node -> !terms.idle().contains(node))
                .mapToDouble(node -> values()[node])
                .toArray());
    }

    /** The integral of the capacity times u. */
    double amount() {
        return Tally.of(terms.volumesAfter(), values()).sum();
    }
}
