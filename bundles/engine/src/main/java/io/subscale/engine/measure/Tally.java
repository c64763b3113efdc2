package io.subscale.engine.measure;

import io.subscale.library.parallel.Parallel;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A sum of terms.
 *
 * @param sum their sum
 * @param gross the sum of their magnitudes
 */
record Tally(double sum, double gross) {
    static final Tally ZERO = new Tally(0, 0);

    static Tally of(int count, IntToDoubleFunction term) {
        if (count == 0) {
            return ZERO;
        }
        double[] magnitudes = new double[Parallel.rangeCount(count)];
        double sum = Parallel.sum(count, (from, to) -> {
            double part = 0;
            double magnitude = 0;
            for (int i = from; i < to; i++) {
                double value = term.applyAsDouble(i);
                part += value;
                magnitude += Math.abs(value);
            }
            magnitudes[Parallel.rangeIndex(from)] = magnitude;
            return part;
        });
        return new Tally(sum, Arrays.stream(magnitudes).sum());
    }

    static Tally of(double[] terms) {
        return of(terms.length, i -> terms[i]);
    }

    /** The products of weights, of which there may be none, and values. */
    static Tally of(double[] weights, double[] values) {
        return of(weights.length, i -> weights[i] * values[i]);
    }

    Tally plus(Tally other) {
        return new Tally(sum + other.sum, gross + other.gross);
    }

    Tally times(double factor) {
        return new Tally(factor * sum, Math.abs(factor) * gross);
    }
}
