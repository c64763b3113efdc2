package io.subscale.api.mesh;

/**
 * Numbers vertices and cells so that those near each other in the plane are near each other in memory. A mesh generator's
 * own order makes nearly every access to a large mesh miss the cache, which doubles the time of a solve.
 */
final class Locality {
    /** The plane is cut into 2^9 by 2^9 boxes: a few vertices to a box on a mesh of a million. */
    private static final int BITS = 9;

    private Locality() {}

    /** Changes the numbers of the vertices in use, which are not negative, to follow a Z-order curve through the boxes. */
    static void numberVertices(double[] x, double[] y, int[] numbers) {
        int[] keys = new int[numbers.length];
        addBits(x, 0, numbers, keys);
        addBits(y, 1, numbers, keys);
        for (int vertex = 0; vertex < keys.length; vertex++) {
            numbers[vertex] = numbers[vertex] < 0 ? -1 : keys[vertex];
        }
        rank(numbers, 1 << (2 * BITS));
    }

    private static void addBits(double[] coordinates, int shift, int[] numbers, int[] keys) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int vertex = 0; vertex < keys.length; vertex++) {
            low = numbers[vertex] >= 0 && coordinates[vertex] < low ? coordinates[vertex] : low;
            high = numbers[vertex] >= 0 && coordinates[vertex] > high ? coordinates[vertex] : high;
        }
        double scale = ((1 << BITS) - 1) / (high - low);
        for (int vertex = 0; vertex < keys.length; vertex++) {
            keys[vertex] |= spread((int) ((coordinates[vertex] - low) * scale)) << shift;
        }
    }

    /** Moves bit k to bit 2 k. */
    private static int spread(int number) {
        int bits = (number | (number << 8)) & 0x00FF00FF;
        bits = (bits | (bits << 4)) & 0x0F0F0F0F;
        bits = (bits | (bits << 2)) & 0x33333333;
        return (bits | (bits << 1)) & 0x55555555;
    }

    /** Returns the corners with the cells in the order of their lowest vertices, and writes each cell's new number. */
    static int[] sortCells(int[] corners, int vertexCount, int[] numbers) {
        for (int cell = 0; cell < numbers.length; cell++) {
            // Eight vertices to a key keep the table of counts in the cache.
            numbers[cell] = Math.min(corners[4 * cell], Math.min(corners[4 * cell + 1], corners[4 * cell + 2])) / 8;
        }
        rank(numbers, vertexCount / 8 + 1);
        int[] sorted = new int[corners.length];
        for (int at = 0; at < corners.length; at++) {
            sorted[4 * numbers[at >> 2] + (at & 3)] = corners[at];
        }
        return sorted;
    }

    /** Replaces each key that is not negative by its position in a stable sort. */
    private static void rank(int[] keys, int keyCount) {
        int[] next = new int[keyCount + 1];
        for (int key : keys) {
            next[key + 1] += key < 0 ? 0 : 1;
        }
        for (int key = 0; key < keyCount; key++) {
            next[key + 1] += next[key];
        }
        for (int i = 0; i < keys.length; i++) {
            keys[i] = keys[i] < 0 ? -1 : next[keys[i]]++;
        }
    }
}
