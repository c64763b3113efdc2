package io.subscale.tau.spectral;

import io.subscale.api.tau.Cell;
import io.subscale.tau.spectral.mean.Sides;
import java.util.Optional;

/**
 * A rectangle or a right isosceles triangle, seen from a right angle with both sides scaled to length one. The operator
 * is then {@code diffusionX (2 pecletX d/dx - d^2/dx^2)} plus the same in y.
 */
record RightCorner(double diffusionX, double diffusionY, double pecletX, double pecletY) {
    /** How far the shape may be off: enough for corners that a file gives to seven digits on a grid of hundreds. */
    private static final double TOLERANCE = 1e-4;

    /** The cell enlarged by a scale; empty if it has another shape. */
    static Optional<RightCorner> of(Cell cell, double scale) {
        int corners = cell.cornerCount();
        Optional<RightCorner> found = Optional.empty();
        for (int corner = 0; corner < corners; corner++) {
            Optional<RightCorner> here = at(cell, corner, scale);
            if (corners == 4 && here.isEmpty()) {
                return here;
            }
            found = found.or(() -> here);
        }
        return found;
    }

    private static Optional<RightCorner> at(Cell cell, int corner, double scale) {
        int corners = cell.cornerCount();
        double x0 = cell.x((corner + 1) % corners) - cell.x(corner);
        double y0 = cell.y((corner + 1) % corners) - cell.y(corner);
        double x1 = cell.x((corner + corners - 1) % corners) - cell.x(corner);
        double y1 = cell.y((corner + corners - 1) % corners) - cell.y(corner);
        double jacobian = x0 * y1 - y0 * x1;
        double unit = scale * jacobian;
        double xx = Sides.diffusion(cell, x1, y1) / (unit * unit);
        double yy = Sides.diffusion(cell, x0, y0) / (unit * unit);
        double xy = Sides.diffusion(cell, x0, y0, x1, y1) / (unit * unit);
        boolean right = Math.abs(xy) < TOLERANCE * Math.sqrt(xx) * Math.sqrt(yy);
        if (!right || (corners == 3 && Math.abs(xx - yy) > TOLERANCE * (xx + yy))) {
            return Optional.empty();
        }
        return Optional.of(new RightCorner(
                xx, yy, Sides.flux(cell, x1, y1) / (2 * xx * unit), -Sides.flux(cell, x0, y0) / (2 * yy * unit)));
    }

    /** The Péclet number, on the leg of a triangle or the side of a square. */
    double peclet() {
        return Math.hypot(pecletX, pecletY);
    }

    /** The eigenvalue of the mode with j half waves in x and s in y. */
    double eigenvalue(int j, int s) {
        return diffusionX * (pecletX * pecletX + Math.PI * Math.PI * j * j)
                + diffusionY * (pecletY * pecletY + Math.PI * Math.PI * s * s);
    }
}
