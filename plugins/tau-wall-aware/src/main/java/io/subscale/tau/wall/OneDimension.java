package io.subscale.tau.wall;

import io.subscale.api.tau.Cell;
import io.subscale.api.tau.Size;

/** The coefficient that makes an exponential layer exact at the nodes of a line: {@code mu / |a|^2 (Pe coth(Pe) - 1)}. */
final class OneDimension {
    /** The most by which {@link Size#STREAMLINE} and {@link Size#AREA} differ on half a square. */
    static final double LEEWAY = Math.sqrt(2);

    /** Below this Péclet number the formula cancels, and four terms of its series are good to 1e-12. */
    private static final double SMALL = 0.1;

    /** From here on coth(Pe) rounds to 1. */
    private static final double SATURATED = 19;

    private OneDimension() {}

    /** With the {@link #spacing} as its size, and limited by the reaction. */
    static double tau(Cell cell) {
        if (cell.speed() == 0 && cell.diffusion() == 0) {
            return 0;
        }
        return cell.withReaction(optimum(cell.speed(), cell.diffusion(), spacing(cell)));
    }

    static double optimum(double speed, double diffusion, double h) {
        double peclet = speed * h / (2 * diffusion);
        if (peclet < SMALL) {
            double s = peclet * peclet;
            return h * h / (12 * diffusion) * (1 - s * (1 / 15.0 - s * (2 / 315.0 - s / 1575)));
        }
        double coth = peclet > SATURATED ? 1 : 1 + 2 / (Math.exp(2 * peclet) - 1);
        return h / (2 * speed) * (coth - 1 / peclet);
    }

    /** That of the grid on a well-shaped cell, whichever way the flow goes; it follows the length along the flow on a stretched one. */
    static double spacing(Cell cell) {
        if (cell.speed() == 0) {
            return Size.AREA.of(cell);
        }
        if (cell.cornerCount() == 4) {
            return ellipse(cell);
        }
        double along = Size.STREAMLINE.of(cell);
        return Math.max(along / LEEWAY, Math.min(along * LEEWAY, Size.AREA.of(cell)));
    }

    /** The diameter along the flow of the ellipse that touches the sides at their midpoints. */
    private static double ellipse(Cell cell) {
        double cosine = cell.velocityX() / cell.speed();
        double sine = cell.velocityY() / cell.speed();
        double first = cosine * (cell.y(2) - cell.y(0)) - sine * (cell.x(2) - cell.x(0));
        double second = cosine * (cell.y(3) - cell.y(1)) - sine * (cell.x(3) - cell.x(1));
        return cell.area() / Math.sqrt((first * first + second * second) / 2);
    }
}
