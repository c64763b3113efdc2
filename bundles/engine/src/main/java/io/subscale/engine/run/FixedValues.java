package io.subscale.engine.run;

import io.subscale.engine.assembly.Fields;
import io.subscale.engine.assembly.Timing;
import io.subscale.engine.work.Lazy;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The values of the fixed nodes during a step, as a straight line in time: the chord, or across a break one with their mean. */
final class FixedValues {
    private final Fields fields;
    private final Timing timing;
    private final boolean broken;
    private final double[] end;
    private final Lazy<double[]> mean;
    private final Lazy<double[]> slope;

    FixedValues(Fields fields, Timing timing) {
        this.fields = fields;
        this.timing = timing;
        broken = fields.valuesBreakWithin(timing);
        end = fields.fixedValuesAtEnd(timing);
        mean = new Lazy<>(() -> fields.fixedValues(timing.with(Timing.Data.MEAN)));
        slope = new Lazy<>(this::slope);
    }

    private double[] slope() {
        if (broken) {
            return fields.fixedValues(timing.with(Timing.Data.SLOPE));
        }
        double[] chord = fields.fixedValues(Timing.instant(timing.from()));
        Arrays.setAll(chord, index -> end[index] - chord[index]);
        return chord;
    }

    boolean isBroken() {
        return broken;
    }

    /** The true values at the step's end; the array itself. */
    double[] atEnd() {
        return end;
    }

    /** The values at a share of the step. */
    double[] at(double share) {
        double[] values = (broken ? mean.get() : end).clone();
        double offset = share - (broken ? 0.5 : 1);
        for (int index = 0; index < values.length && offset != 0; index++) {
            values[index] += offset * slope.get()[index];
        }
        return values;
    }

    /**
     * The values at the step's start (0) or end (1) for a scheme that must keep bounds, given the solution before the step.
     * Across a break the line may leave the range of the data, so it is flattened about its mean as far as is needed.
     */
    double[] withinData(int share, double[] u, int[] nodes) {
        double[] values = at(share);
        for (int index = 0; index < values.length && broken; index++) {
            double middle = mean.get()[index];
            double low = Math.min(u[nodes[index]], end[index]);
            double high = Math.max(u[nodes[index]], end[index]);
            double room = timing.theta() < 1 ? Math.max(0, Math.min(middle - low, high - middle)) : 0;
            values[index] = middle + Math.max(-room, Math.min(room, values[index] - middle));
        }
        return values;
    }

    /** A solution with the true values of the step's end. */
    double[] end(double[] u, int[] nodes) {
        return with(u, nodes, end);
    }

    /** A solution with some values on the fixed nodes; itself if it has them. */
    static double[] with(double[] u, int[] nodes, double[] values) {
        if (IntStream.range(0, nodes.length).allMatch(index -> u[nodes[index]] == values[index])) {
            return u;
        }
        double[] changed = u.clone();
        for (int index = 0; index < nodes.length; index++) {
            changed[nodes[index]] = values[index];
        }
        return changed;
    }
}
