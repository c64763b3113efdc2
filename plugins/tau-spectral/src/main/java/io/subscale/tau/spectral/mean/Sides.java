package io.subscale.tau.spectral.mean;

import io.subscale.api.tau.Cell;

/** The two numbers through which the operator sees a side (x, y) of a cell. */
public final class Sides {
    private Sides() {}

    /** The flux of the velocity through the side, with a sign. */
    public static double flux(Cell cell, double x, double y) {
        return cell.velocityX() * y - cell.velocityY() * x;
    }

    /**
     * {@code n.K n} for the normal n that is as long as the side: {@code mu (x^2 + y^2)} if the diffusion is isotropic.
     * Up to a factor that all sides share, it is the squared length of the side once the cell is mapped by K^-1/2. It
     * needs no inverse, so a singular tensor is no special case: it makes the cell flat.
     */
    public static double diffusion(Cell cell, double x, double y) {
        return Math.max(0, diffusion(cell, x, y, x, y));
    }

    /** {@code n.K m} for the normals of two sides. */
    public static double diffusion(Cell cell, double x, double y, double otherX, double otherY) {
        return cell.diffusionYY() * x * otherX
                + cell.diffusionXX() * y * otherY
                - cell.diffusionXY() * (x * otherY + y * otherX);
    }
}
