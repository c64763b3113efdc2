package io.subscale.tau.spectral.mean;

import io.subscale.api.tau.Cell;

/**
 * The mean of the bubble on a convex quadrilateral: a closed-form estimate for the cell itself, times the tabulated
 * ratio for a like parallelogram.
 *
 * <p>With {@code v_i} the flux through side i over the area, and {@code d_i} its {@link Sides#diffusion} over the area
 * squared, the estimate is the {@link Erosion} of the cell by sides that sweep area at the rates
 *
 * <pre>
 * 1/2 sqrt(v_i^2 + 3 d_i R),    R = sum |v_i| + 3 (sum sqrt(d_i))^2.
 * </pre>
 *
 * It is exact on every convex quadrilateral with no diffusion, and on a thin rectangle with no velocity.
 */
public final class QuadrilateralMean implements BubbleMean {
    /** On a parallelogram R is this times {@code v_0 + v_1}, plus {@link #DIFFUSIVE} times the like sum squared. */
    public static final double ADVECTIVE = 2;

    /** See {@link #ADVECTIVE}. */
    public static final double DIFFUSIVE = 12;

    private static final double LAYER = 3;

    /** The one fitted constant: see {@link #ratio}. It has no effect on a parallelogram. */
    private static final double SPLAY = 1.0 / 7;

    private final RatioTable ratios;

    /** The estimate, corrected by a table. */
    public QuadrilateralMean(RatioTable ratios) {
        this.ratios = ratios;
    }

    @Override
    public double of(Cell cell, double scale) {
        double x0 = cell.x(1) - cell.x(0);
        double y0 = cell.y(1) - cell.y(0);
        double x1 = cell.x(2) - cell.x(1);
        double y1 = cell.y(2) - cell.y(1);
        double x2 = cell.x(3) - cell.x(2);
        double y2 = cell.y(3) - cell.y(2);
        double x3 = cell.x(0) - cell.x(3);
        double y3 = cell.y(0) - cell.y(3);
        // The two lines that join the middles of opposite sides span the cell's area.
        double firstX = (x0 - x2) / 2;
        double firstY = (y0 - y2) / 2;
        double secondX = (x1 - x3) / 2;
        double secondY = (y1 - y3) / 2;
        double area = firstX * secondY - firstY * secondX;
        // Both v_i and d_i are taken times this length squared, and the mean is of degree -1 in them.
        double unit = scale * Math.abs(area);
        double perUnit = 1 / unit;
        double d0 = perUnit * Sides.diffusion(cell, x0, y0);
        double d1 = perUnit * Sides.diffusion(cell, x1, y1);
        double d2 = perUnit * Sides.diffusion(cell, x2, y2);
        double d3 = perUnit * Sides.diffusion(cell, x3, y3);
        double v0 = Math.abs(Sides.flux(cell, x0, y0));
        double v1 = Math.abs(Sides.flux(cell, x1, y1));
        double v2 = Math.abs(Sides.flux(cell, x2, y2));
        double v3 = Math.abs(Sides.flux(cell, x3, y3));
        double first = (Math.sqrt(d0) + Math.sqrt(d2)) / 2;
        double second = (Math.sqrt(d1) + Math.sqrt(d3)) / 2;
        double diffusive = DIFFUSIVE * (first + second) * (first + second);
        double rate = ADVECTIVE / 2 * (v0 + v1 + v2 + v3) + diffusive;
        if (rate < Double.MIN_NORMAL) {
            return Double.POSITIVE_INFINITY;
        }
        double time = 1 / rate;
        double share = diffusive * time;
        // Looked up first, so that the estimate is computed while the table is on its way from memory.
        double ratio = ratio(cell, firstX, firstY, secondX, secondY, first, second, perUnit, share);
        double perArea = Math.copySign(scale * perUnit, area);
        double estimate = estimate(
                ((y0 + y2) * secondX - (x0 + x2) * secondY) * perArea / 2,
                ((x0 + x2) * firstY - (y0 + y2) * firstX) * perArea / 2,
                sweep(v0 * time, d0 * time),
                sweep(v1 * time, d1 * time),
                sweep(v2 * time, d2 * time),
                sweep(v3 * time, d3 * time),
                share);
        return unit * time * estimate * ratio;
    }

    private static double sweep(double flux, double diffusion) {
        return 0.5 * Math.sqrt(flux * flux + LAYER * diffusion);
    }

    /**
     * Erosion sees a taper as advection does, but diffusion feels the square of the width. The last term makes up for
     * that: it is exact on a thin trapezoid with no velocity, and zero on a parallelogram.
     */
    private static double estimate(
            double taper0, double taper1, double g0, double g1, double g2, double g3, double diffusiveShare) {
        double untapered = Erosion.meanTime(g0 + g2, g1 + g3);
        if (taper0 == 0 && taper1 == 0) {
            return untapered;
        }
        double mean = Erosion.meanTime(taper0, taper1, g0, g1, g2, g3);
        return mean + 2 * diffusiveShare * diffusiveShare * (mean - untapered);
    }

    /**
     * The tabulated ratio for sides along the midlines (x0, y0) and (x1, y1), with the mean lengths of the cell's pairs
     * of sides. Sides that splay are longer than their midline, and raise the ratio as a shear does.
     */
    private double ratio(
            Cell cell,
            double x0,
            double y0,
            double x1,
            double y1,
            double length0,
            double length1,
            double perUnit,
            double diffusiveShare) {
        double lengths = length0 * length1;
        double flux0 = Sides.flux(cell, x0, y0);
        double flux1 = Sides.flux(cell, x1, y1);
        double fluxes = Math.abs(flux0) + Math.abs(flux1);
        // Signs choose here and below, since on an irregular mesh a branch would be mispredicted every other time.
        double firstIsLonger = 0.5 + Math.copySign(0.5, length0 - length1);
        double throughShorter = firstIsLonger * Math.abs(flux1) + (1 - firstIsLonger) * Math.abs(flux0);
        double direction = fluxes == 0 ? 0 : Axes.direction(throughShorter / fluxes);
        if (lengths < Double.MIN_NORMAL) {
            return ratios.at(0, 0, direction, Axes.regime(diffusiveShare));
        }
        double perLengths = 1 / lengths;
        double shorter = Math.min(length0, length1);
        double aspect = shorter * shorter * perLengths;
        double cosine = perUnit * Sides.diffusion(cell, x0, y0, x1, y1) * perLengths;
        // Reversing one side makes both fluxes positive, and changes the sign of the cosine.
        double skew = (1 + Math.copySign(1.0, flux0 * flux1) * cosine) / 2;
        double splay = 1
                - (perUnit * Sides.diffusion(cell, x0, y0) * perLengths)
                        * (perUnit * Sides.diffusion(cell, x1, y1) * perLengths);
        return ratios.at(aspect, skew < 0 ? 0 : skew > 1 ? 1 : skew, direction, Axes.regime(diffusiveShare))
                * (1 + SPLAY * diffusiveShare * aspect * splay);
    }
}
