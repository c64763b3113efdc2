package io.subscale.library.plot;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.result.Solution;
import org.jspecify.annotations.Nullable;

/** A quantity over a mesh, to be drawn as a map. */
public final class Surface {
    private final Mesh mesh;
    private final double[] values;
    private final boolean perCell;
    private final @Nullable Solution higherOrder;

    private Surface(Mesh mesh, double[] values, boolean perCell, @Nullable Solution higherOrder) {
        if (values.length < (perCell ? mesh.cellCount() : mesh.vertexCount())) {
            throw new IllegalArgumentException(values.length + " values do not cover the mesh");
        }
        this.mesh = mesh;
        this.values = values;
        this.perCell = perCell;
        this.higherOrder = higherOrder;
    }

    /** A solution, at the full degree of its elements. */
    public static Surface of(Solution solution) {
        Mesh mesh = solution.mesh();
        return new Surface(mesh, solution.values(), false, solution.nodeCount() > mesh.vertexCount() ? solution : null);
    }

    /** Values at the nodes, of which those at vertices come first and are interpolated. */
    public static Surface ofNodes(Mesh mesh, double[] values) {
        return new Surface(mesh, values, false, null);
    }

    /** One value on each cell. */
    public static Surface ofCells(Mesh mesh, double[] values) {
        return new Surface(mesh, values, true, null);
    }

    /** The mesh under it. */
    public Mesh mesh() {
        return mesh;
    }

    /** The range of its finite values. */
    public Range range() {
        return Range.of(values);
    }

    /** The range of its positive finite values. */
    public Range positiveRange() {
        return Range.ofPositive(values);
    }

    double atCorner(int cell, int corner) {
        return values[perCell ? cell : mesh.corner(cell, corner)];
    }

    boolean isCurved(int cell) {
        return higherOrder != null || (!perCell && mesh.cornerCount(cell) == 4);
    }

    /** The value at a place, where the corners of its cell alone would give {@code interpolated}. */
    double at(double x, double y, double interpolated) {
        return higherOrder != null && higherOrder.covers(x, y) ? higherOrder.at(x, y) : interpolated;
    }
}
