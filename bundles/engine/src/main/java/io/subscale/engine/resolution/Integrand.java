package io.subscale.engine.resolution;

import io.subscale.api.problem.Field;
import io.subscale.api.problem.Points;
import io.subscale.engine.assembly.Coefficient;
import io.subscale.engine.assembly.Span;

/**
 * A coefficient at one time, or its reciprocal.
 *
 * @param values gives its values
 * @param field gives its bounds
 * @param floor 0 for the coefficient itself; for its reciprocal, a positive number that stands for anything less
 * @param modest where it stays below this it is plain
 * @param interpolated whether the run takes it at the nodes, and not at the quadrature points
 */
record Integrand(Coefficient values, Field field, double time, double floor, double modest, boolean interpolated) {
    Integrand(Coefficient values, Field field, double time) {
        this(values, field, time, 0, Double.NEGATIVE_INFINITY, false);
    }

    /** Within a box it is plain if it ranges over less than this share of its size there, or of its usual size. */
    private static final double PLAIN = 0.25;

    /** Stands for an infinite range, with room left for sums and products. */
    private static final double VAST = 1e100;

    double[] at(Points points, int count) {
        points.use(count, time);
        double[] found = new double[count];
        values.evaluate(points, found);
        for (int i = 0; i < count && floor > 0; i++) {
            found[i] = 1 / Math.max(floor, found[i]);
        }
        return found;
    }

    /** How far it may range in a box; 0 if it is plain there. */
    double gap(double left, double bottom, double right, double top, double usual) {
        double[] bounds = field.bounds(left, bottom, right, top, time);
        Span range = floor > 0
                ? new Span(1 / Math.max(floor, bounds[1]), 1 / Math.max(floor, bounds[0]))
                : new Span(bounds[0], bounds[1]);
        return range.high() <= modest ? 0 : gap(range, usual);
    }

    static double gap(Span range, double usual) {
        double gap = range.high() - range.low();
        if (!(gap < VAST)) {
            return VAST;
        }
        return gap > PLAIN * Math.max(usual, range.magnitude()) ? gap : 0;
    }
}
