package io.subscale.tau.wall;

import io.subscale.api.tau.Cell;
import io.subscale.api.tau.Size;
import io.subscale.api.tau.Tau;

/**
 * The coefficient away from walls, where there is no exponential layer to fit, before the reaction limits it.
 *
 * <p>On a smooth solution the leading error of linear elements is {@code a.grad(M:H / 12 - tau mu lap(u))}, where H is the
 * Hessian of u and M is half the sum of {@code e e'} over the sides e of a cell. The first term is the mean error of
 * interpolation, and the second the diffusion that their residual lacks. So {@code tau = h^2 / (12 mu)} cancels it at any
 * Péclet number, and is taken up to {@code h / (2 |a|)}. A mesh is thin where u bends most, so on a thin cell h is the width.
 */
final class Interior {
    private Interior() {}

    /** What the cell's length along the flow asks for. A grid along the flow keeps the 1D optimum, which is exact on it. */
    static double lengthwise(Cell cell, Outline outline) {
        double speed = cell.speed();
        double diffusion = cell.diffusion();
        double length = outline.length;
        double tau = speed * length < 6 * diffusion ? length * length / (12 * diffusion) : length / (2 * speed);
        // While diffusion outruns the flow across the mesh lines, the problem on them is one-dimensional.
        if (speed * outline.drift < diffusion) {
            double crossing = speed * outline.drift / diffusion;
            tau = crossing * tau + (1 - crossing) * Tau.exactIn1d(speed, diffusion, outline.spacing());
        }
        if (outline.drift * outline.chord >= Outflow.GRAZING * outline.area) {
            return tau;
        }
        double turn = outline.drift * outline.chord / (Outflow.GRAZING * outline.area);
        return turn * tau + (1 - turn) * Tau.exactIn1d(speed, diffusion, outline.chord);
    }

    /** The time in which diffusion crosses the cell: on a thin rectangle it is the mean of the bubble. May be infinite. */
    static double crosswise(Cell cell, Outline outline) {
        double across = cell.diffusionXX() + cell.diffusionYY() - cell.diffusion();
        return across > 0 ? outline.squaredWidth / (12 * across) : Double.POSITIVE_INFINITY;
    }

    /** For a cell on its own. */
    static double tau(Cell cell) {
        if (cell.speed() == 0) {
            return atRest(cell);
        }
        Outline outline = Outline.of(cell);
        return Math.min(lengthwise(cell, outline), crosswise(cell, outline));
    }

    /** Past degree 1 the residual has the diffusion, and a tau above the time of crossing would make the method unstable. */
    static double ofHigherDegree(Cell cell) {
        Outline outline = Outline.of(cell);
        return Math.min(Tau.exactIn1d(cell.speed(), cell.diffusion(), outline.spacing()), crosswise(cell, outline));
    }

    static double atRest(Cell cell) {
        return Tau.exactIn1d(0, cell.diffusion(), Size.AREA.of(cell));
    }
}
