package io.subscale.library.scan;

import io.subscale.api.InputException;
import java.util.Arrays;

/** Checks that the corners of all cells have one z. Nodes that no cell uses may lie anywhere. */
final class Plane {
    /** The share of the mesh's breadth by which z may vary: what a rotation in single precision leaves behind. */
    private static final double FLATNESS = 1e-6;

    private static final double ROUNDING = 1e-14;

    private double left = Double.POSITIVE_INFINITY;
    private double right = Double.NEGATIVE_INFINITY;
    private double bottom = Double.POSITIVE_INFINITY;
    private double top = Double.NEGATIVE_INFINITY;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;
    private double firstHeight;

    /** The z of each node, above the first node's; it ends at the last node where that is not zero. */
    private double[] rises = new double[0];

    void node(int index, double x, double y, double z) {
        left = x < left ? x : left;
        right = x > right ? x : right;
        bottom = y < bottom ? y : bottom;
        top = y > top ? y : top;
        if (index == 0) {
            firstHeight = z;
        } else if (z != firstHeight) {
            if (index >= rises.length) {
                rises = Arrays.copyOf(rises, index + index / 2 + 16);
            }
            rises[index] = z - firstHeight;
        }
    }

    /** Whether some node differs in z from the first, so that corners need to be looked at. */
    boolean inDoubt() {
        return rises.length > 0;
    }

    void corner(int node) {
        double rise = node < rises.length ? rises[node] : 0;
        lowest = Math.min(lowest, rise);
        highest = Math.max(highest, rise);
    }

    void check() {
        double width = right - left;
        double height = top - bottom;
        double tolerance = FLATNESS * Math.min(width, height) + ROUNDING * (width + height + Math.abs(firstHeight));
        if (highest - lowest > tolerance) {
            throw new InputException(
                    "",
                    "the mesh is 3D, not in a plane of constant z: z runs from " + (firstHeight + lowest) + " to "
                            + (firstHeight + highest),
                    "Subscale solves in 2D. Mesh a flat surface, and turn it parallel to the xy plane.");
        }
    }
}
