package io.subscale.mesh.vtk;

import io.subscale.library.scan.Cursor;
import io.subscale.library.scan.Draft;
import io.subscale.library.scan.Limits;
import java.util.Arrays;

/** The points and quadrilaterals of a structured dataset that is one point thick. The first index runs fastest. */
final class Lattice {
    private static final int QUADRILATERAL = 9;

    private final int[] sizes = new int[3];
    private final int columns;
    private final int rows;

    Lattice(long[] dimensions, Cursor cursor) {
        Arrays.setAll(sizes, axis -> cursor.within(dimensions[axis], 1, Limits.ITEMS, "a dimension of the grid"));
        int[] spanned = Arrays.stream(sizes).filter(size -> size > 1).toArray();
        if (spanned.length == 3) {
            throw Draft.volume(cursor, sizes[0] + " x " + sizes[1] + " x " + sizes[2] + " points");
        }
        columns = spanned.length > 0 ? spanned[0] : 1;
        rows = spanned.length > 1 ? spanned[1] : 1;
        // No bytes back an image's size. It is held twice: as a piece, and as a mesh.
        Limits.checkMesh(2L * columns * rows, (columns - 1L) * (rows - 1));
    }

    /** The directions of an image whose axes are x, y and z. */
    static double[] upright() {
        return new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1};
    }

    int pointCount() {
        return columns * rows;
    }

    /** The points of a rectilinear grid. */
    double[] product(double[]... axes) {
        double[] points = new double[3 * pointCount()];
        Arrays.setAll(points, at -> axes[at % 3][index(at / 3, at % 3)]);
        return points;
    }

    /** The points of an image whose indices start at {@code first}. */
    double[] image(double[] first, double[] origin, double[] spacing, double[] direction) {
        double[] points = new double[3 * pointCount()];
        Arrays.setAll(points, at -> {
            double offset = 0;
            for (int axis = 0; axis < 3; axis++) {
                offset += direction[3 * (at % 3) + axis] * spacing[axis] * (first[axis] + index(at / 3, axis));
            }
            return origin[at % 3] + offset;
        });
        return points;
    }

    private int index(int point, int axis) {
        return (axis == 0 ? point : axis == 1 ? point / sizes[0] : point / sizes[0] / sizes[1]) % sizes[axis];
    }

    Cells cells() {
        int[] ends = new int[(columns - 1) * (rows - 1)];
        int[] corners = new int[4 * ends.length];
        for (int cell = 0; cell < ends.length; cell++) {
            int first = cell + cell / (columns - 1);
            corners[4 * cell] = first;
            corners[4 * cell + 1] = first + 1;
            corners[4 * cell + 2] = first + 1 + columns;
            corners[4 * cell + 3] = first + columns;
            ends[cell] = 4 * cell + 4;
        }
        return new Cells(ends, corners).ofType(QUADRILATERAL);
    }
}
