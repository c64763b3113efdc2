package io.subscale.engine.resolution;

import java.util.Arrays;

/** The cells or edges in which an integrand is not plain, each with at most how far it ranges there. */
final class Gaps {
    int[] pieces = new int[16];
    double[] widths = new double[16];
    int count;

    /** A width of 0 says that it is plain. */
    void add(int piece, double width) {
        if (width > 0) {
            if (count == pieces.length) {
                pieces = Arrays.copyOf(pieces, 2 * count);
                widths = Arrays.copyOf(widths, 2 * count);
            }
            pieces[count] = piece;
            widths[count++] = width;
        }
    }
}
