package io.subscale.tau.spectral.mean;

import io.subscale.api.InputException;

/**
 * The mean time at which the points of a convex quadrilateral of unit area are reached by its sides, when these move
 * inwards at constant speeds. A speed is given as the area that the side sweeps in unit time at the start.
 *
 * <p>The area that is left is a quadratic in time until the first side vanishes; a triangle or nothing remains, and
 * shrinks to a point.
 */
final class Erosion {
    /** The corners of a quadrilateral that is all but a triangle are kept this far from straight. */
    private static final double LARGEST_TAPER = 1 - 1e-5;

    /** Beyond this the excess over one is not rounding in a mesh file. */
    private static final double CONCAVE = 1.001;

    private Erosion() {}

    /** On a parallelogram, from the summed speeds of each pair of opposite sides. */
    static double meanTime(double firstPair, double secondPair) {
        double time = 1 / Math.max(firstPair, secondPair);
        return time * (0.5 - Math.min(firstPair, secondPair) * time * (1.0 / 6));
    }

    /**
     * On the quadrilateral with the sides (1 - p, -q), (p, 1 + q), (-1 - p, -q) and (p, q - 1), to which an affine map
     * takes every other. It is convex if {@code |p| + |q| <= 1}.
     */
    static double meanTime(double taper0, double taper1, double g0, double g1, double g2, double g3) {
        double taper = Math.abs(taper0) + Math.abs(taper1);
        if (taper > CONCAVE) {
            throw new InputException(
                    "", "the quadrilateral is not convex", "Give its corners in order, or cut it into two triangles.");
        }
        double limit = taper > LARGEST_TAPER ? LARGEST_TAPER / taper : 1;
        double p = limit * taper0;
        double q = limit * taper1;
        // One over the cross product of the two sides at each corner; corner i is where side i starts.
        double even = (1 - p - q) * (1 + p + q);
        double odd = (1 - p + q) * (1 + p - q);
        double inverse = 1 / (even * odd);
        double c0 = (1 + p + q) * odd * inverse;
        double c1 = (1 + p - q) * even * inverse;
        double c2 = (1 - p - q) * odd * inverse;
        double c3 = (1 - p + q) * even * inverse;
        // The part of its length that each side loses in unit time.
        double k0 = g3 * c0 + g1 * c1 - 2 * p * g0 * c0 * c1;
        double k1 = g0 * c1 + g2 * c2 + 2 * q * g1 * c1 * c2;
        double k2 = g1 * c2 + g3 * c3 + 2 * p * g2 * c2 * c3;
        double k3 = g2 * c3 + g0 * c0 - 2 * q * g3 * c3 * c0;
        double speed = g0 + g1 + g2 + g3;
        double slowing = g0 * k0 + g1 * k1 + g2 * k2 + g3 * k3;
        double time = 1 / Math.max(Math.max(k0, k1), Math.max(k2, k3));
        double first = time * (1 - time * (speed / 2 - time * slowing * (1.0 / 6)));
        double left = 1 - time * (speed - time * slowing / 2);
        // The final speed is at least speed * left; the bound matters where rounding has left both a little off zero.
        return left <= 0 ? first : first + 2.0 / 3 * left * left / Math.max(speed - time * slowing, speed * left);
    }
}
