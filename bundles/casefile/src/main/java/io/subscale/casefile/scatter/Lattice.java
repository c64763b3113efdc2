package io.subscale.casefile.scatter;

import java.util.Arrays;

/**
 * Points rounded to a fine square lattice, on which the side of a line that a point is on can be told exactly. They are
 * numbered in the order of insertion, and followed by the corners of a far larger triangle around them.
 */
final class Lattice {
    private static final int BITS = 40;
    private static final long FAR = 1L << 60;
    private static final int CURVE_BITS = 17;
    private static final int INDEX_BITS = 25;
    private static final int LAST_ROUND = 7;

    /** The most points. */
    static final int CAPACITY = 1 << INDEX_BITS;

    /** Shewchuk's bound on the rounding of the circle test is 10 units; this is 18. */
    private static final double ROUNDING = 2e-15;

    private final long[] x;
    private final long[] y;
    private final int[] samples;

    Lattice(double[] abscissas, double[] ordinates) {
        int count = abscissas.length;
        double left = Arrays.stream(abscissas).min().orElse(0);
        double bottom = Arrays.stream(ordinates).min().orElse(0);
        double extent = Math.max(
                Arrays.stream(abscissas).max().orElse(0) - left,
                Arrays.stream(ordinates).max().orElse(0) - bottom);
        long[] keys = new long[count];
        for (int i = 0; i < count; i++) {
            long curve = hilbert(round(abscissas[i] - left, extent), round(ordinates[i] - bottom, extent));
            keys[i] = (((insertionRound(i) << (2 * CURVE_BITS)) | curve) << INDEX_BITS) | i;
        }
        Arrays.parallelSort(keys);
        samples = new int[count];
        x = new long[count + 3];
        y = new long[count + 3];
        for (int point = 0; point < count; point++) {
            samples[point] = (int) (keys[point] & (CAPACITY - 1));
            x[point] = round(abscissas[samples[point]] - left, extent);
            y[point] = round(ordinates[samples[point]] - bottom, extent);
        }
        x[count] = -FAR;
        y[count] = -FAR;
        x[count + 1] = FAR;
        y[count + 1] = -FAR;
        y[count + 2] = FAR;
    }

    private static long round(double offset, double extent) {
        return Math.round(offset / extent * ((1L << BITS) - 1));
    }

    /**
     * Points go in by rounds, each eight times the last and each along a Hilbert curve. The curve keeps walks short, and
     * the rounds keep flips few (Amenta, Choi and Rote's biased randomized order).
     */
    private static long insertionRound(int sample) {
        long hash = (sample + 1) * 0x9E3779B97F4A7C15L;
        hash = (hash ^ (hash >>> 31)) * 0xBF58476D1CE4E5B9L;
        return Math.max(0, LAST_ROUND - Long.numberOfLeadingZeros(hash) / 3);
    }

    private static long hilbert(long latticeX, long latticeY) {
        long u = latticeX >> (BITS - CURVE_BITS);
        long v = latticeY >> (BITS - CURVE_BITS);
        long distance = 0;
        for (int bit = CURVE_BITS - 1; bit >= 0; bit--) {
            long right = (u >> bit) & 1;
            long up = (v >> bit) & 1;
            distance = (distance << 2) | ((3 * right) ^ up);
            if (up == 0) {
                long mirrored = u ^ -right;
                u = v ^ -right;
                v = mirrored;
            }
        }
        return distance;
    }

    /** The number of points, without the three far ones. */
    int count() {
        return samples.length;
    }

    /** Which of the given points a point is. */
    int sample(int point) {
        return samples[point];
    }

    boolean coincide(int a, int b) {
        return x[a] == x[b] && y[a] == y[b];
    }

    /** Positive if a, b and c turn left, and zero if they are in line; exact, in 128 bits. */
    int orientation(int a, int b, int c) {
        long ux = x[b] - x[a];
        long uy = y[b] - y[a];
        long vx = x[c] - x[a];
        long vy = y[c] - y[a];
        int high = Long.compare(Math.multiplyHigh(ux, vy), Math.multiplyHigh(uy, vx));
        return high != 0 ? high : Long.compareUnsigned(ux * vy, uy * vx);
    }

    /**
     * Whether d is inside the circle through a, b and c beyond doubt. In doubt either diagonal will do, and leaving it
     * makes flipping end on a regular grid, where every four points share a circle.
     */
    boolean inCircle(int a, int b, int c, int d) {
        double bx = (double) (x[b] - x[a]);
        double by = (double) (y[b] - y[a]);
        double cx = (double) (x[c] - x[a]);
        double cy = (double) (y[c] - y[a]);
        double dx = (double) (x[d] - x[a]);
        double dy = (double) (y[d] - y[a]);
        double b2 = bx * bx + by * by;
        double c2 = cx * cx + cy * cy;
        double d2 = dx * dx + dy * dy;
        double determinant = b2 * (cx * dy - cy * dx) + c2 * (dx * by - dy * bx) + d2 * (bx * cy - by * cx);
        double size = b2 * (Math.abs(cx * dy) + Math.abs(cy * dx))
                + c2 * (Math.abs(dx * by) + Math.abs(dy * bx))
                + d2 * (Math.abs(bx * cy) + Math.abs(by * cx));
        return determinant < -ROUNDING * size;
    }
}
