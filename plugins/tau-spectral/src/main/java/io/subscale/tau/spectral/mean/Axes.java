package io.subscale.tau.spectral.mean;

/**
 * Where the tables put their nodes. Each function maps 0 to 0 and 1 to 1 and increases between, with square roots and
 * quotients alone, which cost a fraction of an angle or a logarithm. The generator inverts these same functions.
 */
public final class Axes {
    /** Keeps the slope finite at the ends, where a square root would turn a rounding error of 1e-16 into 1e-8. */
    private static final double OFFSET = 1.0 / 256;

    private static final double STRETCH = 0.5 / (Math.sqrt(1 + OFFSET) - Math.sqrt(OFFSET));
    private static final double HALF_ROOT_TWO = Math.sqrt(0.5);

    private Axes() {}

    /**
     * The direction of the flow between two sides. Nodes crowd at both ends, where the flow runs along a side and the
     * mean changes within an angle of order Pe^-1/2.
     *
     * @param share the part of the flux through the two sides that crosses the second
     */
    public static double direction(double share) {
        return 0.5 + STRETCH * (Math.sqrt(share + OFFSET) - Math.sqrt(1 + OFFSET - share));
    }

    /**
     * From no diffusion, 0, to no velocity, 1. The root falls like Pe^-1/4, which crowds the nodes as those of
     * the direction; the square gives nodes to Péclet numbers near one.
     *
     * @param share the part of the rate of escape from the cell that is due to diffusion
     */
    public static double regime(double share) {
        return 0.5 * (Math.sqrt(Math.sqrt(share)) + share * share);
    }

    /**
     * From a triangle whose two long sides are equal, 0, to a flat one, 1. The right isosceles triangle is at 1/2, a
     * node, so that it has no error of interpolation in shape and yet needs no table of its own.
     *
     * @param excess the longest side less the middle one
     * @param shortest the shortest side
     */
    public static double triangleSkew(double excess, double shortest) {
        return excess >= shortest ? 1 : excess / (excess + HALF_ROOT_TWO * (shortest - excess));
    }
}
