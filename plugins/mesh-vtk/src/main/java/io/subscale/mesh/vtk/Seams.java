package io.subscale.mesh.vtk;

import java.util.List;

/** Joins the pieces of a file, which each repeat the points that they share. */
final class Seams {
    private final double[] points;

    /** An open-addressing table of 1 + the number of a point in an earlier piece. */
    private final int[] slots;

    private Seams(double[] points) {
        this.points = points;
        slots = new int[4 * Integer.highestOneBit(points.length / 3 + 1)];
    }

    /**
     * For each point, the first point of an earlier piece with the same coordinates, or else itself. Equal points within
     * one piece stay apart, since they may be the two faces of a slit.
     */
    static int[] representatives(List<Piece> pieces, double[] points) {
        Seams seams = new Seams(points);
        int[] representatives = new int[points.length / 3];
        int first = 0;
        for (Piece piece : pieces) {
            for (int point = first; point < first + piece.pointCount(); point++) {
                int slot = seams.slot(point);
                int earlier = seams.slots[slot] - 1;
                representatives[point] = earlier >= 0 && earlier < first ? earlier : point;
                seams.slots[slot] = (earlier >= 0 ? earlier : point) + 1;
            }
            first += piece.pointCount();
        }
        return representatives;
    }

    private int slot(int point) {
        long hash = 0;
        for (int axis = 0; axis < 3; axis++) {
            hash = (hash ^ bits(point, axis)) * 0x9E3779B97F4A7C15L;
            hash = (hash ^ (hash >>> 32)) * 0x9E3779B97F4A7C15L;
        }
        int slot = (int) (hash >>> 33) & (slots.length - 1);
        while (slots[slot] != 0 && !same(slots[slot] - 1, point)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private boolean same(int a, int b) {
        return bits(a, 0) == bits(b, 0) && bits(a, 1) == bits(b, 1) && bits(a, 2) == bits(b, 2);
    }

    /** Adding zero turns -0 into 0. */
    private long bits(int point, int axis) {
        return Double.doubleToLongBits(points[3 * point + axis] + 0.0);
    }
}
