package io.subscale.engine;

import io.subscale.api.mesh.Mesh;
import io.subscale.engine.space.CellMap;
import io.subscale.engine.space.CellSearch;

/** Locates points in a mesh, in logarithmic time and from any number of threads. */
public final class CellLocator {
    /** How far outside a point may be, as a share of the mesh's largest coordinate, by rounding alone. */
    private static final double ROUNDING = 1e-14;

    private final Mesh mesh;
    private final CellSearch search;
    private final double tolerance;

    public CellLocator(Mesh mesh) {
        this.mesh = mesh;
        search = new CellSearch(mesh);
        double largest = 0;
        for (int edge = 0; edge < mesh.boundary().size(); edge++) {
            int vertex = mesh.corner(mesh.boundary().cell(edge), mesh.boundary().side(edge));
            largest = Math.max(largest, Math.abs(mesh.x(vertex)) + Math.abs(mesh.y(vertex)));
        }
        tolerance = ROUNDING * largest;
    }

    /** A cell that holds a point, or -1 if it is outside by more than rounding. */
    public int find(double x, double y) {
        return search.nearest(x, y, tolerance, new double[2]);
    }

    /** The cell nearest to a point; its nearest point goes into {@code closest}. */
    public int nearest(double x, double y, double[] closest) {
        return search.nearest(x, y, Double.POSITIVE_INFINITY, closest);
    }

    /** The linear or bilinear weights of a cell's corners at a point in it; the fourth is 0 on a triangle. */
    public void weights(int cell, double x, double y, double[] weights) {
        weights(mesh, cell, x, y, weights);
    }

    /** As {@link #weights(int, double, double, double[])}; outside the cell the weights extrapolate. */
    public static void weights(Mesh mesh, int cell, double x, double y, double[] weights) {
        new CellMap(mesh).onto(cell).invert(x, y, weights);
        weights(mesh.cornerCount(cell) == 3, weights[0], weights[1], weights);
    }

    /** The same at reference coordinates. */
    public static void weights(boolean triangle, double xi, double eta, double[] weights) {
        weights[0] = triangle ? 1 - xi - eta : (1 - xi) * (1 - eta);
        weights[1] = triangle ? xi : xi * (1 - eta);
        weights[2] = triangle ? eta : xi * eta;
        weights[3] = triangle ? 0 : (1 - xi) * eta;
    }
}
