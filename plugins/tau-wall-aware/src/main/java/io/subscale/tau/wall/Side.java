package io.subscale.tau.wall;

import io.subscale.api.mesh.Mesh;

/**
 * A side of a cell, with the cell on its left.
 *
 * @param start the vertex where it starts
 * @param end the vertex where it ends
 * @param x the first component of its unit direction
 * @param y the second
 */
record Side(int cell, int start, int end, double x, double y, double length) {
    static Side of(Mesh mesh, int cell, int side) {
        int start = mesh.corner(cell, side);
        int end = mesh.sideEnd(cell, side);
        double x = mesh.x(end) - mesh.x(start);
        double y = mesh.y(end) - mesh.y(start);
        double length = Math.sqrt(x * x + y * y);
        return new Side(cell, start, end, x / length, y / length, length);
    }

    /** The component of a vector along the outward normal. */
    double outward(double first, double second) {
        return first * y - second * x;
    }

    double distance(Mesh mesh, int vertex) {
        if (vertex == start || vertex == end) {
            return 0;
        }
        double dx = mesh.x(vertex) - mesh.x(start);
        double dy = mesh.y(vertex) - mesh.y(start);
        double along = dx * x + dy * y;
        double beyond = along - Math.max(0, Math.min(length, along));
        double across = outward(dx, dy);
        return Math.sqrt(beyond * beyond + across * across);
    }
}
