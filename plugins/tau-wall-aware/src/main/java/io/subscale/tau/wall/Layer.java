package io.subscale.tau.wall;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.tau.Cell;

/**
 * A wall's layer as one node sees it. At the distance d from a straight wall and t along it, {@code exp(-rate d)} and
 * {@code (t - drift d) exp(-rate d)} solve the equation with the node's coefficients and no source. The first is the
 * layer of a uniform jump, and the second that of a jump which grows along the wall. A curved wall spreads or
 * gathers the diffusive flux, which acts like more or less flow towards it.
 */
final class Layer {
    /** The greatest rate, per cell. It stands for no diffusion. */
    private static final double STEEPEST = 1e12;

    private final Mesh mesh;
    private final Wall wall;
    private final int node;
    private final double normalX;
    private final double normalY;
    private final double spacing;
    private final double rate;
    private final double drift;
    private final double trust;

    /** The flow must leave by the wall. */
    Layer(Mesh mesh, Wall wall, int node, Wall.Bearing bearing, Cell mean, double spacing) {
        this.mesh = mesh;
        this.wall = wall;
        this.node = node;
        this.spacing = spacing;
        normalX = bearing.normalX();
        normalY = bearing.normalY();
        double fluxX = mean.diffusionXX() * normalX + mean.diffusionXY() * normalY;
        double fluxY = mean.diffusionXY() * normalX + mean.diffusionYY() * normalY;
        double diffusion = Math.max(0, across(fluxX, fluxY));
        double approach = across(mean.velocityX(), mean.velocityY());
        double passing = along(mean.velocityX(), mean.velocityY());
        double spreading = bearing.curvature() * (mean.diffusionXX() + mean.diffusionYY() - diffusion);
        double leaving = Math.max(approach / 2, approach + spreading);
        double root = Math.sqrt(leaving * leaving + 4 * diffusion * Math.max(0, mean.reaction()));
        rate = Math.min(STEEPEST / spacing, (leaving + root) / (2 * diffusion));
        drift = (passing - 2 * rate * along(fluxX, fluxY)) / root;
        double neglected = spreading / approach * (passing / approach) * (passing / approach);
        trust = 1 / (1 + neglected * neglected);
    }

    private double across(double x, double y) {
        return x * normalX + y * normalY;
    }

    private double along(double x, double y) {
        return x * normalY - y * normalX;
    }

    /** From 1 down to 0, where flow grazes a curved wall and the layer changes faster than it can settle. */
    double trust() {
        return trust;
    }

    /** The layer of a unit jump. */
    double uniform(int vertex) {
        return Math.exp(-rate * wall.distance(vertex));
    }

    /** The factor, a length, that makes the layer of a growing jump. It is scaled down where the drift is large. */
    double tilt(int vertex) {
        double position = along(mesh.x(vertex) - mesh.x(node), mesh.y(vertex) - mesh.y(node));
        double atNode = drift * wall.distance(node) * uniform(node) / spacing;
        return (position - drift * wall.distance(vertex)) / Math.sqrt(1 + atNode * atNode);
    }
}
