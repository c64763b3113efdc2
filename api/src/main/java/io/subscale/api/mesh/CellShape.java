package io.subscale.api.mesh;

/** The shape of a cell, and its reference cell. */
public enum CellShape {
    /** Reference corners (0, 0), (1, 0), (0, 1). */
    TRIANGLE,
    /** Reference corners (0, 0), (1, 0), (1, 1), (0, 1). */
    QUADRILATERAL;

    /** Three or four. */
    public int corners() {
        return this == TRIANGLE ? 3 : 4;
    }
}
