package io.subscale.tau.wall;

/**
 * A wall's layer at the vertices of a patch. At the distance d from a straight wall and t along it,
 * {@code J(t + drift d) exp(-rate d)} solves the equation with the node's coefficients and no source. A curved wall
 * spreads or gathers the diffusive flux, which acts like more or less flow towards it.
 */
final class Layer {
    /** The greatest rate, per cell. It stands for no diffusion. */
    private static final double STEEPEST = 1e12;

    /** How many times the error that a fit mends must exceed that of its model. */
    private static final double CAUTION = 10;

    /** The share of the jump's bend that the model is taken to miss. */
    private static final double MISFIT = 0.2;

    /** The layer of a unit jump. */
    final double[] decay;

    final double[] jumps;

    /** The size of the jump over the patch. */
    final double size;

    /** The diffusion of the solution outside the layer, as far as the jump shows it. A linear element's residual lacks it. */
    final double lacking;

    /** From 1 down to 0, where flow grazes a curved wall or the diffusion varies, and the layer is not exponential. */
    final double trust;

    final Wall wall;

    /** The flow must leave by the wall. */
    Layer(Patch patch, Wall wall, Wall.Bearing bearing) {
        this.wall = wall;
        Coefficients mean = patch.mean;
        double normalX = bearing.normalX();
        double normalY = bearing.normalY();
        double fluxX = mean.xx * normalX + mean.xy * normalY;
        double fluxY = mean.xy * normalX + mean.yy * normalY;
        double diffusion = Math.max(0, fluxX * normalX + fluxY * normalY);
        double approach = mean.velocityX * normalX + mean.velocityY * normalY;
        double passing = mean.velocityX * normalY - mean.velocityY * normalX;
        double spreading = bearing.curvature() * (mean.xx + mean.yy - diffusion);
        double leaving = Math.max(approach / 2, approach + spreading);
        int centre = patch.centre;
        double place = wall.along(wall.nearestSide(patch.vertices[centre]), patch.x[centre], patch.y[centre]);
        double squaredWave = wall.jump.squaredWave(place);
        double sideways = squaredWave * (mean.xx + mean.yy - diffusion);
        double plain = leaving * leaving + 4 * diffusion * Math.max(0, mean.reaction);
        double skew = diffusion > 0 ? (fluxX * normalY - fluxY * normalX) / diffusion : 0;
        double drift = (passing - skew * (leaving + Math.sqrt(plain))) / Math.sqrt(plain);
        // The jump's bend, seen along the wall and through the drift, acts as a reaction.
        double bending = 4 * diffusion * (sideways + squaredWave * diffusion * drift * (drift + 2 * skew));
        double rate = Math.min(
                STEEPEST / patch.spacing, (leaving + Math.sqrt(Math.max(0, plain + bending))) / (2 * diffusion));
        double neglected = spreading / approach * (passing / approach) * (passing / approach);

        double own = wall.distance(patch.vertices[centre]);
        decay = new double[patch.vertices.length];
        jumps = new double[decay.length];
        double farthest = 0;
        double greatest = wall.jump.doubt;
        for (int k = 0; k < decay.length; k++) {
            double distance = patch.vertices[k] == patch.vertices[centre] ? own : wall.distance(patch.vertices[k]);
            double ahead = (patch.y[k] - patch.y[centre]) * normalX - (patch.x[k] - patch.x[centre]) * normalY;
            decay[k] = Math.exp(-rate * distance);
            jumps[k] = wall.jump.at(Math.min(Math.max(place + ahead + drift * distance, 0), wall.length));
            farthest = Math.max(farthest, Math.abs(distance - own));
            greatest = Math.max(greatest, Math.abs(jumps[k]));
        }
        size = greatest;
        lacking = sideways * wall.jump.at(place);
        // A fit mends an error of the order of Pe^2, and a varying diffusion puts one of its variation over Pe into the
        // model.
        double peclet = rate * farthest / 2;
        trust = peclet * peclet * peclet < CAUTION * (patch.variation() + MISFIT * Math.abs(bending) / plain)
                ? 0
                : 1 / (1 + neglected * neglected);
    }
}
