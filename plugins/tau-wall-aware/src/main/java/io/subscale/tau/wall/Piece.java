package io.subscale.tau.wall;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.tau.Domain;
import io.subscale.api.tau.MutableCell;

/** A cell of the band, with the tau from which its fit starts and the bounds of the fit. */
final class Piece {
    /** The most by which tau is multiplied. Flow at two degrees to a wall needs as much. */
    private static final double MOST = 32;

    /** The same with a time derivative, also of full upwinding: a larger tau can make a node's mass negative, and the solution grow. */
    private static final double MOST_UNSTEADY = 2;

    /** The share of tau that a cell keeps. */
    private static final double LEAST = 0.1;

    /** A cell that diffusion crosses more often than this within tau is less free to change. */
    private static final double CROSSINGS = 3;

    /** Its number in the band. */
    final int number;

    final int[] vertices;
    final double[] x;
    final double[] y;

    /** The part of its area that goes with each corner. */
    final double share;

    final Coefficients coefficients;
    final double tau;
    final double leastFactor;
    final double greatestFactor;
    final LocalMatrix matrix;

    Piece(int number, Domain domain, int index, Reach reach) {
        this.number = number;
        MutableCell cell = new MutableCell();
        domain.load(index, cell);
        Mesh mesh = domain.mesh();
        vertices = new int[cell.cornerCount()];
        x = new double[vertices.length];
        y = new double[vertices.length];
        for (int k = 0; k < vertices.length; k++) {
            vertices[k] = mesh.corner(index, k);
            x[k] = cell.x(k);
            y[k] = cell.y(k);
        }
        share = cell.area() / vertices.length;
        coefficients = new Coefficients(cell);
        tau = cell.withReaction(reach.tau(cell));
        matrix = new LocalMatrix(x, y, coefficients, tau);
        double peclet = cell.peclet();
        // On a thin cell a change would chase the mesh's irregularity and not the layer.
        double freedom = cell.speed() > 0 && tau > 0
                ? Math.min(1, CROSSINGS * Interior.crosswise(cell, Outline.of(cell)) / tau)
                : 0;
        leastFactor = 1 - freedom * (1 - LEAST);
        // Where diffusion rules, a large change would gain little on the layer and spoil the rest of the solution.
        double most = Math.min(MOST, Math.max(2, 4 * peclet));
        if (Double.isFinite(cell.timeStep()) && freedom > 0) {
            double upwind = Outline.of(cell).spacing() / (2 * cell.speed());
            most = Math.max(1, MOST_UNSTEADY * Math.min(1, upwind / tau));
        }
        // As inside, tau stays within 1 / |c|.
        greatestFactor = Math.min(1 + freedom * (most - 1), 1 / Math.abs(coefficients.reaction * tau));
    }
}
