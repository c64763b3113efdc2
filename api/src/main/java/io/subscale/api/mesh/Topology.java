package io.subscale.api.mesh;

import java.util.Arrays;

/** Pairs the sides of counterclockwise cells, in linear time. Side k of cell c has the number 4 c + k. */
final class Topology {
    private static final int SHORT_RUN = 32;

    private final int[] corners;
    private final int[] twins;
    private final IntList clashes = new IntList();
    private final IntList boundary = new IntList();

    /**
     * The sides, sorted by their lower vertex; those of vertex v start at {@code start[v]}. From the top, an entry holds
     * the upper vertex, the side, and a bit for its direction: pairing then reads no cell, which would miss the cache.
     */
    private final long[] entries;

    private final int[] start;

    Topology(int[] corners, int vertexCount) {
        this.corners = corners;
        start = new int[vertexCount + 2];
        for (int first = 0; first < corners.length; first += 4) {
            countSides(first);
        }
        accumulate(start);
        entries = new long[start[vertexCount + 1]];
        twins = new int[corners.length];
        for (int first = 0; first < corners.length; first += 4) {
            enterSides(first);
        }
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            sort(start[vertex], start[vertex + 1]);
            pair(start[vertex], start[vertex + 1]);
        }
    }

    private void countSides(int first) {
        int last = corners[first + 3] < 0 ? first + 2 : first + 3;
        start[Math.min(corners[first], corners[first + 1]) + 2]++;
        start[Math.min(corners[first + 1], corners[first + 2]) + 2]++;
        start[Math.min(corners[last], corners[first]) + 2]++;
        if (last == first + 3) {
            start[Math.min(corners[first + 2], corners[last]) + 2]++;
        }
    }

    private static void accumulate(int[] counts) {
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
    }

    private void enterSides(int first) {
        enter(first, corners[first + 1]);
        enter(first + 1, corners[first + 2]);
        if (corners[first + 3] < 0) {
            enter(first + 2, corners[first]);
            twins[first + 3] = -1;
        } else {
            enter(first + 2, corners[first + 3]);
            enter(first + 3, corners[first]);
        }
    }

    private void enter(int side, int to) {
        int from = corners[side];
        entries[start[Math.min(from, to) + 1]++] =
                (long) Math.max(from, to) << 32 | (long) side << 1 | (to - from) >>> 31;
    }

    private void sort(int from, int to) {
        if (to - from > SHORT_RUN) {
            Arrays.sort(entries, from, to);
            return;
        }
        for (int i = from + 1; i < to; i++) {
            long entry = entries[i];
            int at = i;
            for (; at > from && entries[at - 1] > entry; at--) {
                entries[at] = entries[at - 1];
            }
            entries[at] = entry;
        }
    }

    /** The entries of one edge now follow each other, earliest cell first. */
    private void pair(int from, int to) {
        int at = from;
        while (at < to) {
            long first = entries[at++];
            int twin = -1;
            for (; at < to && upper(entries[at]) == upper(first); at++) {
                boolean opposed = ((entries[at] ^ first) & 1) != 0;
                if (opposed && twin < 0) {
                    twin = side(entries[at]);
                    twins[twin] = side(first);
                } else {
                    clashes.add((opposed ? twin : side(first)) >> 2);
                    clashes.add(side(entries[at]) >> 2);
                }
            }
            twins[side(first)] = twin;
            if (twin < 0) {
                boundary.add(side(first));
            }
        }
    }

    private static int upper(long entry) {
        return (int) (entry >> 32);
    }

    private static int side(long entry) {
        return (int) entry >>> 1;
    }

    /** The first side that joins two vertices, or -1. */
    int side(int a, int b) {
        int end = start[Math.min(a, b) + 1];
        int found = Arrays.binarySearch(entries, start[Math.min(a, b)], end, (long) Math.max(a, b) << 32);
        int at = found < 0 ? -found - 1 : found;
        return at < end && upper(entries[at]) == Math.max(a, b) ? side(entries[at]) : -1;
    }

    static int next(int[] corners, int side) {
        return (side & 3) == 3 || corners[side + 1] < 0 ? side & ~3 : side + 1;
    }

    /** Pairs of an earlier and a later cell that lie on the same side of a common edge. Twins are void if there are any. */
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

    int[] boundary() {
        return boundary.sortedDistinct();
    }

    int quadrilaterals() {
        return entries.length - 3 * (corners.length / 4);
    }

    int[] corners() {
        return corners;
    }

    int[] twins() {
        return twins;
    }
}
