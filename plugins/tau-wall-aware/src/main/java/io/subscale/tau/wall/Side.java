package io.subscale.tau.wall;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.tau.Cell;
import io.subscale.api.tau.Domain;
import io.subscale.api.tau.MutableCell;

/** A side of a cell, with the cell on its left. */
final class Side {
    /** The sine of the angle from which a side is an inlet. */
    private static final double ENTERING = 0.2;

    final int cell;
    final int number;
    final int start;
    final int end;
    final double startX;
    final double startY;
    final double endX;
    final double endY;

    /** The first component of its unit direction. */
    final double x;

    final double y;
    final double length;

    /** The distance over which its layer falls by the factor e, if the flow leaves by it. */
    final double thickness;

    /** Whether the flow leaves by it. */
    final boolean crossed;

    /** Whether the flow runs along it, or is turned aside by it. */
    final boolean passed;

    Side(Domain domain, int cell, int side, MutableCell values) {
        Mesh mesh = domain.mesh();
        domain.load(cell, values);
        this.cell = cell;
        number = side;
        start = mesh.corner(cell, side);
        end = mesh.sideEnd(cell, side);
        startX = mesh.x(start);
        startY = mesh.y(start);
        endX = mesh.x(end);
        endY = mesh.y(end);
        double dx = endX - startX;
        double dy = endY - startY;
        length = Math.sqrt(dx * dx + dy * dy);
        x = dx / length;
        y = dy / length;
        double diffusion = diffusion(values);
        double approach = outward(values.velocityX(), values.velocityY());
        double decay = 4 * diffusion * Math.max(0, values.reaction());
        thickness = 2 * diffusion / (approach + Math.sqrt(approach * approach + decay));
        boolean enters = approach < -ENTERING * values.speed();
        boolean leaves = Outflow.leaves(values.velocityX(), values.velocityY(), y, -x);
        if (leaves) {
            domain.load(cell, (startX + endX) / 2, (startY + endY) / 2, values);
        }
        // Flow that has lost half its approach on arrival is turned aside, and its layer is not exponential.
        crossed = leaves && outward(values.velocityX(), values.velocityY()) > approach / 2;
        passed = !crossed && !enters;
    }

    /** A cell's diffusion along the normal. */
    double diffusion(Cell values) {
        return Math.max(
                0, values.diffusionXX() * y * y - 2 * values.diffusionXY() * x * y + values.diffusionYY() * x * x);
    }

    /** The component of a vector along the outward normal. */
    double outward(double first, double second) {
        return first * y - second * x;
    }

    double distance(double pointX, double pointY) {
        double dx = pointX - startX;
        double dy = pointY - startY;
        double along = dx * x + dy * y;
        double beyond = along < 0 ? along : along > length ? along - length : 0;
        double across = dx * y - dy * x;
        return Math.sqrt(beyond * beyond + across * across);
    }
}
