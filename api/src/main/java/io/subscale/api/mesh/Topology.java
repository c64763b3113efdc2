package io.subscale.api.mesh;

import java.util.Arrays;

/** Pairs the sides of counterclockwise cells, in linear time. Side k of cell c has the number 4 c + k. */
final class Topology {
    private final int[] corners;
    private final int[] twins;
    private final IntList clashes = new IntList();

    /** The sides, sorted by their lower vertex; those of vertex v start at {@code start[v]}. */
    private final int[] sides;

    private final int[] start;

    Topology(int[] corners, int vertexCount) {
        this.corners = corners;
        start = new int[vertexCount + 2];
        for (int side = 0; side < corners.length; side++) {
            if (corners[side] >= 0) {
                start[lower(side) + 2]++;
            }
        }
        for (int v = 2; v < start.length; v++) {
            start[v] += start[v - 1];
        }
        sides = new int[start[vertexCount + 1]];
        for (int side = 0; side < corners.length; side++) {
            if (corners[side] >= 0) {
                sides[start[lower(side) + 1]++] = side;
            }
        }
        twins = new int[corners.length];
        Arrays.fill(twins, -1);
        int[] firstSideTo = new int[vertexCount];
        Arrays.fill(firstSideTo, -1);
        for (int v = 0; v < vertexCount; v++) {
            pairAround(v, firstSideTo);
        }
    }

    private void pairAround(int vertex, int[] firstSideTo) {
        for (int i = start[vertex]; i < start[vertex + 1]; i++) {
            int side = sides[i];
            int other = upper(side);
            if (firstSideTo[other] < start[vertex]) {
                firstSideTo[other] = i;
                continue;
            }
            int first = sides[firstSideTo[other]];
            boolean opposed = corners[first] != corners[side];
            if (opposed && twins[first] < 0) {
                twins[first] = side;
                twins[side] = first;
            } else {
                clashes.add((opposed ? twins[first] : first) >> 2);
                clashes.add(side >> 2);
            }
        }
    }

    static int next(int[] corners, int side) {
        return (side & 3) == 3 || corners[side + 1] < 0 ? side & ~3 : side + 1;
    }

    private int lower(int side) {
        return Math.min(corners[side], corners[next(corners, side)]);
    }

    private int upper(int side) {
        return Math.max(corners[side], corners[next(corners, side)]);
    }

    /** Pairs of an earlier and a later cell that lie on the same side of a common edge. */
    IntList clashes() {
        return clashes;
    }

    boolean sameCorners(int cell, int other) {
        int[] these = Arrays.copyOfRange(corners, 4 * cell, 4 * cell + 4);
        int[] those = Arrays.copyOfRange(corners, 4 * other, 4 * other + 4);
        Arrays.sort(these);
        Arrays.sort(those);
        return Arrays.equals(these, those);
    }

    /** The first side that joins two vertices, or -1. */
    int side(int a, int b) {
        int low = Math.min(a, b);
        for (int i = start[low]; i < start[low + 1]; i++) {
            if (upper(sides[i]) == Math.max(a, b)) {
                return sides[i];
            }
        }
        return -1;
    }

    int[] boundary() {
        IntList boundary = new IntList();
        for (int side = 0; side < corners.length; side++) {
            if (twins[side] < 0 && corners[side] >= 0) {
                boundary.add(side);
            }
        }
        return boundary.toArray();
    }

    int quadrilaterals() {
        return sides.length - 3 * (corners.length / 4);
    }

    int[] corners() {
        return corners;
    }

    int[] twins() {
        return twins;
    }
}
