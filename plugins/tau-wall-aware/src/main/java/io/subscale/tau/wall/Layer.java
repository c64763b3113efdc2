package io.subscale.tau.wall;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.tau.Cell;

/**
 * A wall's layer as one node sees it. At the distance d from a straight wall and t along it, {@code exp(-rate d)} and
 * {@code (t - drift d) exp(-rate d)} solve the equation with the node's coefficients and no source. The first is the
 * layer of a uniform jump, and the second that of a jump which grows along the wall.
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

    /** The flow must leave by the wall. */
    Layer(Mesh mesh, Wall wall, int node, double[] normal, Cell mean, double spacing) {
        this.mesh = mesh;
        this.wall = wall;
        this.node = node;
        this.spacing = spacing;
        normalX = normal[0];
        normalY = normal[1];
        double fluxX = mean.diffusionXX() * normalX + mean.diffusionXY() * normalY;
        double fluxY = mean.diffusionXY() * normalX + mean.diffusionYY() * normalY;
        double diffusion = Math.max(0, across(fluxX, fluxY));
        double leaving = across(mean.velocityX(), mean.velocityY());
        double root = Math.sqrt(leaving * leaving + 4 * diffusion * Math.max(0, mean.reaction()));
        rate = Math.min(STEEPEST / spacing, (leaving + root) / (2 * diffusion));
        drift = (along(mean.velocityX(), mean.velocityY()) - 2 * rate * along(fluxX, fluxY)) / root;
    }

    private double across(double x, double y) {
        return x * normalX + y * normalY;
    }

    private double along(double x, double y) {
        return x * normalY - y * normalX;
    }

    /**
     * A thin layer follows a curved wall. For a thick one that shape would miss the equation by more than the elements
     * do, so it gives way to the tangent's, which is an exact solution.
     */
    private double distance(int vertex) {
        double curved = wall.distance(vertex);
        double straight = wall.distance(node) - across(mesh.x(vertex) - mesh.x(node), mesh.y(vertex) - mesh.y(node));
        double steepness = rate * spacing;
        return curved + (straight - curved) / (1 + steepness * steepness);
    }

    /** The layer of a unit jump. Behind the tangent it is kept from growing without bound. */
    double uniform(int vertex) {
        return Math.exp(Math.min(1, -rate * distance(vertex)));
    }

    /** The factor, a length, that makes the layer of a growing jump. It is scaled down where the drift is large. */
    double tilt(int vertex) {
        double position = along(mesh.x(vertex) - mesh.x(node), mesh.y(vertex) - mesh.y(node));
        double atNode = drift * wall.distance(node) * uniform(node) / spacing;
        return (position - drift * distance(vertex)) / Math.sqrt(1 + atNode * atNode);
    }
}
