package io.subscale.api.mesh;

/**
 * A data array from a mesh file. It keeps every tuple of the file, also those of unused nodes and of line cells;
 * {@link #tuple} leads from a vertex or cell of the mesh to its own.
 */
public final class MeshField {
    /** What the tuples belong to. */
    public enum Location {
        /** Vertices. */
        POINT,
        /** Cells. */
        CELL
    }

    private final String name;
    private final Location location;
    private final int components;
    private final double[] values;
    private final int[] tuples;

    MeshField(String name, Location location, int components, double[] values, int[] tuples) {
        this.name = name;
        this.location = location;
        this.components = components;
        this.values = values;
        this.tuples = tuples;
    }

    /** The name in the file. */
    public String name() {
        return name;
    }

    /** Whether the data is given at vertices or on cells. */
    public Location location() {
        return location;
    }

    /** The numbers in a tuple: 1 for a scalar, 2 or 3 for a vector. */
    public int components() {
        return components;
    }

    /** The number of tuples in the file. */
    public int tupleCount() {
        return values.length / components;
    }

    /** The tuple of a vertex or a cell, by {@link #location()}; -1 if the file gives it none. */
    public int tuple(int vertexOrCell) {
        return tuples[vertexOrCell];
    }

    /** One number of a tuple. */
    public double value(int tuple, int component) {
        return values[tuple * components + component];
    }

    /** This field after its vertices or cells were numbered anew; {@code former} gives the old number of each. */
    MeshField renumbered(int[] former) {
        int[] moved = new int[former.length];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = former[i] < tuples.length ? tuples[former[i]] : -1;
        }
        return new MeshField(name, location, components, values, moved);
    }
}
