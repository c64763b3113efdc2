package io.subscale.library.plot;

import io.subscale.api.mesh.Mesh;

/**
 * The part of the plane that a map shows.
 *
 * @param x the abscissas
 * @param y the ordinates
 */
public record Extent(Range x, Range y) {
    private static final double WIDEST = 16;
    private static final double TALLEST = 1.0 / 8;

    /** The bounding box of a mesh. */
    public static Extent of(Mesh mesh) {
        double left = mesh.x(0);
        double right = left;
        double bottom = mesh.y(0);
        double top = bottom;
        for (int vertex = 1; vertex < mesh.vertexCount(); vertex++) {
            left = Math.min(left, mesh.x(vertex));
            right = Math.max(right, mesh.x(vertex));
            bottom = Math.min(bottom, mesh.y(vertex));
            top = Math.max(top, mesh.y(vertex));
        }
        return new Extent(new Range(left, right), new Range(bottom, top));
    }

    /** The width of the map over its height: the true ratio, unless that would leave a sliver. */
    public double aspect() {
        double ratio = x.length() / y.length();
        return ratio > WIDEST ? 4 : ratio < TALLEST ? 0.5 : ratio;
    }

    /** Whether the two axes have different scales. */
    public boolean isStretched() {
        return aspect() != x.length() / y.length();
    }

    /** How a stretched map departs from the true shape, in words. */
    public String stretch() {
        double factor = x.length() / y.length() / aspect();
        return (factor > 1 ? "y" : "x") + " stretched " + Notation.rounded(Math.max(factor, 1 / factor), 3) + " times";
    }
}
