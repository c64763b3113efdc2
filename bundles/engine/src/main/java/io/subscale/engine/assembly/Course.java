package io.subscale.engine.assembly;

import io.subscale.api.problem.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * How the coefficients of an operator go on over the steps to come. Each is a weighted sum of steady fields, so its weights say
 * exactly what happens between any two steps, at next to no cost.
 */
final class Course {
    /** A polynomial follows a weight if it misses by no more than this share of its largest value. */
    private static final double TOLERANCE = 1e-6;

    /** A time that is rounded past a file's record gives the next record such a share. */
    private static final double NEGLIGIBLE = 1e-12;

    private record Part(int coefficient, Field steady) {}

    private final Map<Part, double[]> weights = new HashMap<>();
    private final int first;
    private int last;

    /** Follows so many steps, or up to one that switches or has other parts, such as a file's next record. */
    Course(Fields fields, IntFunction<Timing> timings, int first, int most) {
        this.first = first;
        last = first;
        for (int ahead = 0; ahead <= most; ahead++) {
            Timing timing = timings.apply(first + ahead);
            if (!enter(fields.equation.operator(), timing.time(), ahead, most) || fields.operatorSwitches(timing)) {
                return;
            }
            last = first + ahead;
        }
    }

    private boolean enter(List<Coefficient> coefficients, double time, int ahead, int most) {
        for (int index = 0; index < coefficients.size(); index++) {
            Coefficient coefficient = coefficients.get(index);
            List<Field.Part> parts = coefficient.dependsOnTime() ? coefficient.parts(time) : List.of();
            double size = 0;
            for (Field.Part part : parts) {
                size += Math.abs(part.weight());
            }
            if ((parts.isEmpty() && coefficient.dependsOnTime()) || !Double.isFinite(size)) {
                return false;
            }
            for (Field.Part part : parts) {
                Part key = new Part(index, part.steady());
                if (Math.abs(part.weight()) > NEGLIGIBLE * size) {
                    if (ahead > 1 && !weights.containsKey(key)) {
                        return false;
                    }
                    weights.computeIfAbsent(key, absent -> new double[most + 1])[ahead] += part.weight();
                }
            }
        }
        return true;
    }

    /** The longest leg from the first step on whose weights a polynomial follows, with five keys if that many pay. */
    Leg longest() {
        for (int end = last; ; end--) {
            Leg leg = new Leg(first, end, new Leg(first, end, true).pays());
            if (!leg.pays() || follows(leg)) {
                return leg;
            }
        }
    }

    boolean follows(Leg leg) {
        int[] keys = leg.keys();
        for (double[] course : weights.values()) {
            Span span = Span.of(course, 0, leg.length() + 1);
            double allowed = TOLERANCE * span.magnitude();
            for (int step = first + 1; step < leg.last(); step++) {
                double[] shares = leg.weights(step);
                double miss = course[step - first];
                for (int k = 0; k < keys.length; k++) {
                    miss -= shares[k] * course[keys[k] - first];
                }
                if (Math.abs(miss) > allowed) {
                    return false;
                }
            }
        }
        return true;
    }
}
