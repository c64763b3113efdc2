package io.subscale.mesh.vtk;

import io.subscale.api.InputException;
import io.subscale.library.scan.Cursor;

/** What VTK's cell types come to in a plane mesh. High-order types list their corners first. */
enum Shape {
    POINTS,
    LINE,
    POLYLINE,
    TRIANGLE,
    STRIP,
    QUADRILATERAL,
    /** A rectangle whose points go row by row. */
    PIXEL;

    static Shape of(int type, int points, int cell) {
        Shape shape = of(type, points);
        int exact = switch (type) {
            case 1 -> 1;
            case 3 -> 2;
            case 5, 21 -> 3;
            case 8, 9, 35 -> 4;
            case 22, 30 -> 6;
            case 34 -> 7;
            case 23 -> 8;
            case 28 -> 9;
            default -> Math.max(points, shape.leastPoints());
        };
        if (points != exact) {
            throw new InputException(
                    "",
                    "cell " + cell + " has " + points + " points, which VTK's type " + type + " cannot",
                    Cursor.DAMAGED);
        }
        return shape;
    }

    private static Shape of(int type, int points) {
        return switch (type) {
            case 0, 1, 2 -> POINTS;
            case 3, 21, 35, 68, 75 -> LINE;
            case 4 -> POLYLINE;
            case 5, 22, 34, 69, 76 -> TRIANGLE;
            case 6 -> STRIP;
            case 7 -> polygon(points);
            case 36 -> polygon(points / 2);
            case 8 -> PIXEL;
            case 9, 23, 28, 30, 70, 77 -> QUADRILATERAL;
            case 10,
                    11,
                    12,
                    13,
                    14,
                    15,
                    16,
                    24,
                    25,
                    26,
                    27,
                    29,
                    31,
                    32,
                    33,
                    37,
                    41,
                    42,
                    71,
                    72,
                    73,
                    74,
                    78,
                    79,
                    80,
                    81 ->
                throw new InputException(
                        "",
                        "the mesh is 3D: it has volume cells (VTK type " + type + ")",
                        "Subscale solves in 2D. Export a slice at constant z (in ParaView: Slice, then Save Data).");
            default ->
                throw new InputException(
                        "",
                        "cell type " + type + " is not a point, line, triangle or quadrilateral",
                        "Convert the cells to triangles or quadrilaterals.");
        };
    }

    private static Shape polygon(int corners) {
        if (corners > 4) {
            throw new InputException(
                    "",
                    "the mesh has a polygon with " + corners + " corners",
                    "Cut the polygons into triangles (in ParaView: Triangulate).");
        }
        return corners == 4 ? QUADRILATERAL : TRIANGLE;
    }

    int leastPoints() {
        return switch (this) {
            case POINTS -> 0;
            case LINE, POLYLINE -> 2;
            case TRIANGLE, STRIP -> 3;
            case QUADRILATERAL, PIXEL -> 4;
        };
    }
}
