package io.subscale.mesh.vtk;

/** A named array of tuples, one for each point or each cell of a piece. */
final class DataArray {
    final String name;
    final int components;

    /** Whether the file declares the numbers to be integers. */
    final boolean whole;

    final double[] values;

    DataArray(String name, int components, boolean whole, double[] values) {
        this.name = name;
        this.components = components;
        this.whole = whole;
        this.values = values;
    }
}
