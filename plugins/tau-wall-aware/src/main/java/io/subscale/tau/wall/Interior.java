package io.subscale.tau.wall;

import io.subscale.api.tau.Cell;
import io.subscale.api.tau.Size;

/**
 * The coefficient of linear and bilinear elements away from walls, where there is no exponential layer to fit.
 *
 * <p>On a smooth solution their leading error is {@code a.grad(M:H / 12 - tau mu lap(u))}, where H is the Hessian of u
 * and M is half the sum of {@code e e'} over the sides e of a cell. The first term is the mean error of interpolation,
 * and the second the diffusion that their residual lacks. So {@code tau = h^2 / (12 mu)} cancels it at any Péclet number,
 * and is taken up to {@code h / (2 |a|)}. A grid along the flow keeps the 1D optimum, which is exact on it.
 */
final class Interior {
    /** By M, half a square is up to so many times thinner, squared, than the square is. */
    private static final double HALVED = 1.5;

    private Interior() {}

    static double tau(Cell cell) {
        double speed = cell.speed();
        double diffusion = cell.diffusion();
        if (speed == 0) {
            return OneDimension.tau(cell);
        }
        Outline outline = Outline.of(cell);
        double chord = Size.STREAMLINE.of(cell);
        double spacing = OneDimension.spacing(cell);
        double length = Math.min(Math.sqrt(outline.along()), OneDimension.LEEWAY * chord);
        double tau = length / (2 * speed);
        if (diffusion > 0) {
            double layered = OneDimension.optimum(speed, diffusion, spacing);
            double smooth = Math.min(tau, length * Math.max(length, spacing) / (12 * diffusion));
            // While diffusion outruns the flow across the mesh lines, the problem on them is one-dimensional.
            tau = towards(layered, smooth, speed * outline.drift() / diffusion);
            // A mesh is thin where u bends most. Half of the 1D optimum stays, to damp what varies along the flow.
            double width = cell.cornerCount() == 3 ? HALVED * outline.across() : outline.harmonicMean();
            tau = Math.min(tau, Math.max(layered / 2, width / (12 * diffusion)));
        }
        double turn = outline.drift() / (Outflow.GRAZING * Math.sqrt(outline.across()));
        return cell.withReaction(turn < 1 ? towards(OneDimension.optimum(speed, diffusion, chord), tau, turn) : tau);
    }

    private static double towards(double from, double to, double share) {
        return share < 1 ? from + share * (to - from) : to;
    }
}
