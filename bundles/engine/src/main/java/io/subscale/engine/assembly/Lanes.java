package io.subscale.engine.assembly;

import java.util.Arrays;

/**
 * Arithmetic on the first {@code count} entries of arrays that hold one number for each cell of a block. The compiler turns
 * such plain loops into vector instructions whatever the element, and has only a few to compile. A longer
 * formula is composed of these, since a long loop is not vectorized.
 */
final class Lanes {
    /** Cells to a block: enough to dwarf the start and end of a loop, few enough to stay in cache. */
    static final int WIDTH = 256;

    private Lanes() {}

    /** {@code out = s a}. */
    static void scale(int count, double[] out, double s, double[] a) {
        for (int c = 0; c < count; c++) {
            out[c] = s * a[c];
        }
    }

    /** {@code out += s a}. */
    static void addScaled(int count, double[] out, double s, double[] a) {
        for (int c = 0; c < count; c++) {
            out[c] += s * a[c];
        }
    }

    /** {@code out = s a + t b}. */
    static void combine(int count, double[] out, double s, double[] a, double t, double[] b) {
        for (int c = 0; c < count; c++) {
            out[c] = s * a[c] + t * b[c];
        }
    }

    /** {@code out = a b}. */
    static void multiply(int count, double[] out, double[] a, double[] b) {
        for (int c = 0; c < count; c++) {
            out[c] = a[c] * b[c];
        }
    }

    /** {@code out += a b}. */
    static void addProduct(int count, double[] out, double[] a, double[] b) {
        for (int c = 0; c < count; c++) {
            out[c] += a[c] * b[c];
        }
    }

    /** {@code out = a b + d e}. */
    static void dot(int count, double[] out, double[] a, double[] b, double[] d, double[] e) {
        for (int c = 0; c < count; c++) {
            out[c] = a[c] * b[c] + d[c] * e[c];
        }
    }

    /** {@code out += a b + d e}. */
    static void addDot(int count, double[] out, double[] a, double[] b, double[] d, double[] e) {
        for (int c = 0; c < count; c++) {
            out[c] = out[c] + a[c] * b[c] + d[c] * e[c];
        }
    }

    /** {@code out = 1 / a}, and 0 where a is 0, as the capacity of a dry cell is. */
    static void invert(int count, double[] out, double[] a) {
        for (int c = 0; c < count; c++) {
            out[c] = a[c] == 0 ? 0 : 1 / a[c];
        }
    }

    /** {@code out = sum of weights[k] rows[k]}. */
    static void sum(int count, double[] out, double[] weights, double[][] rows) {
        int k = weights.length % 2 == 0 ? 2 : 1;
        if (k == 2) {
            combine(count, out, weights[0], rows[0], weights[1], rows[1]);
        } else {
            scale(count, out, weights[0], rows[0]);
        }
        for (; k < weights.length; k += 2) {
            addTwo(count, out, weights[k], rows[k], weights[k + 1], rows[k + 1]);
        }
    }

    private static void addTwo(int count, double[] out, double s, double[] a, double t, double[] b) {
        for (int c = 0; c < count; c++) {
            out[c] = out[c] + s * a[c] + t * b[c];
        }
    }

    static void clear(double[][] rows) {
        for (double[] row : rows) {
            Arrays.fill(row, 0);
        }
    }
}
