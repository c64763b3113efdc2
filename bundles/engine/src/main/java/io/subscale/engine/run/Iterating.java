package io.subscale.engine.run;

import io.subscale.api.Progress;
import io.subscale.engine.assembly.Discretization;
import io.subscale.engine.assembly.Span;
import io.subscale.engine.assembly.Stabilizers;
import io.subscale.engine.assembly.Terms;
import io.subscale.engine.assembly.Timing;
import io.subscale.engine.measure.State;
import io.subscale.engine.work.Words;
import io.subscale.library.anderson.Anderson;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Repeats the work of a scheme with the terms about its last result, for stabilizations that depend on the solution. Every
 * result solves the terms that it was given, so its balance closes whether it has settled or not.
 */
final class Iterating implements Scheme {
    private static final int DEPTH = 10;
    private static final int MOST_ITERATIONS = 150;

    /**
     * The change, as a share of the solution's range, that ends the first iterations. It grows tenfold in every ten of them:
     * a smooth problem settles fast and needs the digits, while one with layers has kinks that slow it, and does not.
     */
    private static final double STRICTEST = 1e-9;

    private static final double LOOSEST = 1e-4;
    private static final double UNSETTLED = 1e-3;

    private final Scheme scheme;
    private final Discretization discretization;
    private final Stabilizers stabilizers;
    private final Progress progress;
    private List<String> warnings = List.of();

    Iterating(Scheme scheme, Discretization discretization, Stabilizers stabilizers, Progress progress) {
        this.scheme = scheme;
        this.discretization = discretization;
        this.stabilizers = stabilizers;
        this.progress = progress;
    }

    @Override
    public State steady(Terms terms, double[] fixedValues) {
        return settle(terms, new double[terms.load().length], 0, about -> scheme.steady(about, fixedValues));
    }

    @Override
    public Timing timing(Step step) {
        return scheme.timing(step);
    }

    @Override
    public State advance(Step step, State before, double[] u, Terms terms) {
        double[] first = join(u, before.rate(), step.length());
        return settle(terms, first, step.length(), about -> scheme.advance(step, before, u, about));
    }

    /** The iterate is u, followed in a step of some length by its change over the step. */
    private State settle(Terms terms, double[] first, double length, Function<Terms, State> solve) {
        int size = terms.load().length;
        Anderson acceleration = new Anderson(DEPTH);
        double[] iterate = first;
        for (int count = 1; ; count++) {
            double[] rate = Arrays.stream(iterate, size, iterate.length)
                    .map(change -> change / length)
                    .toArray();
            State state = solve.apply(discretization.about(terms, Arrays.copyOf(iterate, size), rate));
            double[] result = join(state.stage(), state.rate(), length);
            double change = change(iterate, result, Span.of(state.stage()));
            if (change <= Math.min(LOOSEST, STRICTEST * Math.pow(10, count / 10.0)) || count == MOST_ITERATIONS) {
                warn(change);
                return state;
            }
            progress.report("iterating", (double) count / MOST_ITERATIONS);
            // Zero, where a steady problem starts, is too far off to learn from.
            iterate = count == 1 ? result : acceleration.next(iterate, result);
        }
    }

    private static double[] join(double[] u, double[] rate, double length) {
        double[] joined = Arrays.copyOf(u, length > 0 ? 2 * u.length : u.length);
        for (int node = 0; node < rate.length; node++) {
            joined[u.length + node] = length * rate[node];
        }
        return joined;
    }

    private static double change(double[] iterate, double[] result, Span values) {
        double largest = 0;
        for (int i = 0; i < result.length; i++) {
            largest = Math.max(largest, Math.abs(result[i] - iterate[i]));
        }
        return largest == 0 ? 0 : largest / values.scale();
    }

    private void warn(double change) {
        if (change > UNSETTLED && warnings.isEmpty()) {
            warnings = List.of(
                    "The stabilization " + stabilizers.iterating() + " did not settle: after " + MOST_ITERATIONS
                            + " iterations the solution still changed by " + Words.number(100 * change)
                            + "% of its range. Weaken it by its options, or take it out of \"stabilization\" under [method].");
        }
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public void close() {
        scheme.close();
    }
}
