package io.subscale.casefile.scatter;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The Delaunay triangulation of a lattice's points and its three far corners, by Lawson's insertion and flips, in flat
 * arrays. Side {@code 3 t + k} of triangle t runs from its corner k to the next.
 */
final class Delaunay {
    private final Lattice lattice;
    private final int[] corners;
    private final int[] twins;
    private final int[] firsts;
    private final SplittableRandom random = new SplittableRandom(1);
    private int[] pending = new int[64];
    private int triangles = 1;

    Delaunay(Lattice lattice) {
        this.lattice = lattice;
        int count = lattice.count();
        corners = new int[3 * (2 * count + 1)];
        twins = new int[corners.length];
        firsts = new int[count];
        set(0, count, count + 1, count + 2, -1);
        twins[0] = -1;
        twins[2] = -1;
        int triangle = 0;
        for (int point = 0; point < count; point++) {
            triangle = locate(point, triangle);
            firsts[point] = point;
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                firsts[point] = lattice.coincide(point, corners[side]) ? corners[side] : firsts[point];
            }
            if (firsts[point] == point) {
                insert(point, triangle);
            }
        }
    }

    int triangles() {
        return triangles;
    }

    /** The point at which a side starts. */
    int corner(int side) {
        return corners[side];
    }

    /** The same side in the triangle across it; -1 between two far corners. */
    int twin(int side) {
        return twins[side];
    }

    /** The first point at the place of a point, which alone is a corner. */
    int first(int point) {
        return firsts[point];
    }

    static int next(int side) {
        return side % 3 == 2 ? side - 2 : side + 1;
    }

    /** A walk that tries the sides in a fixed order could go round in a circle where a flip was left in doubt. */
    private int locate(int point, int start) {
        int side = 3 * start;
        int passed = 0;
        while (passed < 3) {
            if (lattice.orientation(corners[side], corners[next(side)], point) < 0) {
                side = next(twins[side]);
                side = random.nextBoolean() ? next(side) : side;
                passed = 0;
            } else {
                side = next(side);
                passed++;
            }
        }
        return side / 3;
    }

    private void insert(int point, int triangle) {
        int a = corners[3 * triangle];
        int b = corners[3 * triangle + 1];
        int c = corners[3 * triangle + 2];
        int second = triangles++;
        int third = triangles++;
        set(second, point, b, c, twins[3 * triangle + 1]);
        set(third, point, c, a, twins[3 * triangle + 2]);
        set(triangle, point, a, b, twins[3 * triangle]);
        link(3 * triangle + 2, 3 * second);
        link(3 * second + 2, 3 * third);
        link(3 * third + 2, 3 * triangle);
        restore(triangle);
        restore(second);
        restore(third);
    }

    /** Flips until the triangles at the new point, which is corner 0 of each, are Delaunay again. */
    private void restore(int first) {
        int count = 0;
        pending[count++] = first;
        while (count > 0) {
            int triangle = pending[--count];
            if (mustFlip(triangle)) {
                if (count + 2 > pending.length) {
                    pending = Arrays.copyOf(pending, 2 * pending.length);
                }
                pending[count++] = flip(triangle);
                pending[count++] = triangle;
            }
        }
    }

    /** A point that fell on a side has made a flat triangle, which one flip removes. */
    private boolean mustFlip(int triangle) {
        int across = twins[3 * triangle + 1];
        int point = corners[3 * triangle];
        int a = corners[3 * triangle + 1];
        int b = corners[3 * triangle + 2];
        return across >= 0
                && (lattice.inCircle(point, a, b, corners[next(next(across))])
                        || lattice.orientation(point, a, b) == 0);
    }

    /** Turns the side that faces corner 0, and returns the other triangle. */
    private int flip(int triangle) {
        int across = twins[3 * triangle + 1];
        int other = across / 3;
        int point = corners[3 * triangle];
        int apex = corners[next(next(across))];
        int beyondFirst = twins[next(across)];
        int back = twins[3 * triangle + 2];
        set(other, point, apex, corners[3 * triangle + 2], twins[next(next(across))]);
        set(triangle, point, corners[3 * triangle + 1], apex, beyondFirst);
        link(3 * triangle + 2, 3 * other);
        link(3 * other + 2, back);
        return other;
    }

    private void set(int triangle, int a, int b, int c, int facingFirstCorner) {
        corners[3 * triangle] = a;
        corners[3 * triangle + 1] = b;
        corners[3 * triangle + 2] = c;
        link(3 * triangle + 1, facingFirstCorner);
    }

    private void link(int side, int twin) {
        twins[side] = twin;
        if (twin >= 0) {
            twins[twin] = side;
        }
    }
}
