package io.subscale.tau.spectral.mean;

import io.subscale.api.tau.Cell;

/**
 * The mean of the bubble on a triangle: a closed-form estimate times a tabulated ratio.
 *
 * <p>With the barycentric coordinates {@code z_i}, let {@code v_i = a.grad(z_i)} and {@code d_i = grad(z_i).K grad(z_i)}.
 * These six numbers fix the operator. The estimate is
 *
 * <pre>
 * 1 / B = 3/2 sum sqrt(v_i^2 + 8/3 d_i R),    R = 3/2 sum |v_i| + 6 (sum sqrt(d_i))^2.
 * </pre>
 *
 * It is exact with no diffusion, and on a thin cell with no velocity. Between them it rounds the kinks at {@code v_i = 0}
 * as the layers along a side do, which leaves a smooth ratio near one.
 */
public final class TriangleMean implements BubbleMean {
    /** R is this times the largest flux, plus {@link #DIFFUSIVE} times the squared sum of {@code sqrt(d_i)}. */
    public static final double ADVECTIVE = 3;

    /** See {@link #ADVECTIVE}. */
    public static final double DIFFUSIVE = 6;

    private static final double LAYER = 8.0 / 3;

    private final RatioTable ratios;

    /** The estimate, corrected by a table. */
    public TriangleMean(RatioTable ratios) {
        this.ratios = ratios;
    }

    @Override
    public double of(Cell cell, double scale) {
        double x0 = cell.x(2) - cell.x(1);
        double y0 = cell.y(2) - cell.y(1);
        double x1 = cell.x(0) - cell.x(2);
        double y1 = cell.y(0) - cell.y(2);
        double x2 = cell.x(1) - cell.x(0);
        double y2 = cell.y(1) - cell.y(0);
        // Both v_i and d_i are taken times this length squared, and the mean is of degree -1 in them.
        double unit = scale * Math.abs(x0 * y1 - y0 * x1);
        double perUnit = 1 / unit;
        double d0 = perUnit * Sides.diffusion(cell, x0, y0);
        double d1 = perUnit * Sides.diffusion(cell, x1, y1);
        double d2 = perUnit * Sides.diffusion(cell, x2, y2);
        double v0 = Math.abs(Sides.flux(cell, x0, y0));
        double v1 = Math.abs(Sides.flux(cell, x1, y1));
        double v2 = Math.abs(Sides.flux(cell, x2, y2));
        return unit * sorting(d0, d1, d2, v0, v1, v2);
    }

    /** Puts the sides in order of falling length, each with its flux. */
    private double sorting(double d0, double d1, double d2, double v0, double v1, double v2) {
        boolean ordered = d0 >= d1;
        double high = ordered ? d0 : d1;
        double low = ordered ? d1 : d0;
        double highFlux = ordered ? v0 : v1;
        double lowFlux = ordered ? v1 : v0;
        boolean first = d2 > high;
        boolean last = d2 <= low;
        return sorted(
                first ? d2 : high,
                first ? high : last ? low : d2,
                last ? d2 : low,
                first ? v2 : highFlux,
                first ? highFlux : last ? lowFlux : v2,
                last ? v2 : lowFlux);
    }

    private double sorted(double d0, double d1, double d2, double v0, double v1, double v2) {
        double longest = Math.sqrt(d0);
        double middle = Math.sqrt(d1);
        double shortest = Math.sqrt(d2);
        double perimeter = longest + middle + shortest;
        double diffusive = DIFFUSIVE * perimeter * perimeter;
        double rate = ADVECTIVE / 2 * (v0 + v1 + v2) + diffusive;
        if (rate < Double.MIN_NORMAL) {
            return Double.POSITIVE_INFINITY;
        }
        double time = 1 / rate;
        double escape = escape(v0 * time, d0 * time) + escape(v1 * time, d1 * time) + escape(v2 * time, d2 * time);
        double ratio = ratios.at(
                middle == 0 ? 0 : shortest / middle,
                Axes.triangleSkew(longest - middle, shortest),
                direction(v0, v1, v2),
                Axes.regime(diffusive * time));
        return ratio * (time / (1.5 * escape));
    }

    private static double escape(double flux, double diffusion) {
        return Math.sqrt(flux * flux + LAYER * diffusion);
    }

    /**
     * Half a turn of the flow, in three sectors. In sector i the whole flux crosses side i, and passes from side i - 1
     * to side i + 1. The kinks of the mean are then on the sectors' ends, which are nodes.
     */
    private static double direction(double v0, double v1, double v2) {
        int sector = v0 >= v1 && v0 >= v2 ? 0 : v1 >= v2 ? 1 : 2;
        double from = sector == 0 ? v2 : sector == 1 ? v0 : v1;
        double to = sector == 0 ? v1 : sector == 1 ? v2 : v0;
        return to == 0 ? sector / 3.0 : (sector + Axes.direction(to / (from + to))) * (1.0 / 3);
    }
}
