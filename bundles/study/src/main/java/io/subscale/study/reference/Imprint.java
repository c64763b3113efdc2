package io.subscale.study.reference;

/**
 * All that a coarse finite element space needs to know of a fine function r to measure distances from it. Let w be the
 * part of r that its interpolant in that space misses. For a function of the space that differs from the interpolant by
 * e, the squared distance from r is {@code (e, e) - 2 (e, w) + (w, w)}. So each fine cell is visited once, however many
 * solutions are measured.
 */
final class Imprint {
    /** The value of r at each coarse node. */
    final double[] nodal;
    /** The product of w with each coarse shape function. */
    final double[] moments;
    /** The product {@code (w, w)}. */
    final double remainder;

    Imprint(double[] nodal, double[] moments, double remainder) {
        this.nodal = nodal;
        this.moments = moments;
        this.remainder = remainder;
    }

    /** Richardson extrapolation from the level before, given the factor by which a refinement cuts the error. */
    Imprint extrapolated(Imprint coarser, double rate) {
        double weight = 1 / (rate - 1);
        return new Imprint(
                beyond(nodal, coarser.nodal, weight),
                beyond(moments, coarser.moments, weight),
                Math.max(0, remainder + weight * (remainder - coarser.remainder)));
    }

    private static double[] beyond(double[] fine, double[] coarse, double weight) {
        double[] values = new double[fine.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = fine[i] + weight * (fine[i] - coarse[i]);
        }
        return values;
    }
}
