package io.subscale.api.mesh;

import io.subscale.api.InputException;

/**
 * A rectangle to be meshed as a regular grid.
 *
 * @param x0 the left side
 * @param y0 the bottom
 * @param x1 the right side
 * @param y1 the top
 * @param columns the grid's boxes along x
 * @param rows the grid's boxes along y
 * @param cells what each box becomes
 */
public record Rectangle(double x0, double y0, double x1, double y1, int columns, int rows, Cells cells) {
    /** The most boxes: beyond it the sides of cells cannot be numbered with ints. */
    private static final long MOST_BOXES = 250_000_000;

    /** What each box of the grid becomes. */
    public enum Cells {
        /** Two triangles, cut from the top left to the bottom right. */
        FALLING,
        /** Two triangles, cut from the bottom left to the top right. */
        RISING,
        /** One quadrilateral. */
        QUADRILATERAL
    }

    /** Refuses an empty rectangle and an impossible number of boxes. */
    public Rectangle {
        if (!(x0 < x1 && y0 < y1 && Double.isFinite(x1 - x0) && Double.isFinite(y1 - y0))) {
            throw new InputException(
                    "mesh.rectangle",
                    "[" + x0 + ", " + y0 + ", " + x1 + ", " + y1 + "] is not a rectangle",
                    "Give finite [x0, y0, x1, y1] with x0 < x1 and y0 < y1.");
        }
        if (columns < 1 || rows < 1 || (long) columns * rows > MOST_BOXES) {
            throw new InputException(
                    "mesh.cells",
                    columns + " x " + rows + " cells cannot be made",
                    "Give at least 1 in each direction and at most " + MOST_BOXES + " in all.");
        }
    }
}
