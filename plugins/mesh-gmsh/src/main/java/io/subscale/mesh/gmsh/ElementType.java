package io.subscale.mesh.gmsh;

import io.subscale.library.scan.Cursor;
import io.subscale.library.scan.Draft;

/** A point, line, triangle or quadrilateral of any order. Gmsh lists the corners first among the nodes. */
record ElementType(int corners, int nodes) {
    /** Pairs of Gmsh's type number and the number of nodes, for 1 to 4 corners. */
    private static final int[][] TYPES = {
        {15, 1},
        {1, 2, 8, 3, 26, 4, 27, 5, 28, 6, 62, 7, 63, 8, 64, 9, 65, 10, 66, 11},
        {
            2, 3, 9, 6, 20, 9, 21, 10, 22, 12, 23, 15, 24, 15, 25, 21, 42, 28, 43, 36, 44, 45, 45, 55, 46, 66, 52, 18,
            53, 21, 54, 24, 55, 27, 56, 30
        },
        {
            3, 4, 10, 9, 16, 8, 36, 16, 37, 25, 38, 36, 39, 12, 40, 16, 41, 20, 47, 49, 48, 64, 49, 81, 50, 100, 51,
            121, 57, 24, 58, 28, 59, 32, 60, 36, 61, 40
        }
    };

    /** Pairs of the first and last type number in each run of tetrahedra, hexahedra, prisms and pyramids. */
    private static final int[] VOLUMES = {4, 7, 11, 14, 17, 19, 29, 33, 71, 75, 79, 83, 87, 132};

    static ElementType of(int number, Cursor cursor) {
        for (int corners = 1; corners <= TYPES.length; corners++) {
            int[] pairs = TYPES[corners - 1];
            for (int i = 0; i < pairs.length; i += 2) {
                if (pairs[i] == number) {
                    return new ElementType(corners, pairs[i + 1]);
                }
            }
        }
        for (int i = 0; i < VOLUMES.length; i += 2) {
            if (number >= VOLUMES[i] && number <= VOLUMES[i + 1]) {
                throw Draft.volume(cursor, "volume elements (Gmsh type " + number + ")");
            }
        }
        throw cursor.fault(
                "element type " + number + " is not a point, line, triangle or quadrilateral",
                "Mesh the surface with triangles or quadrilaterals.");
    }

    int dimension() {
        return Math.min(corners - 1, 2);
    }
}
