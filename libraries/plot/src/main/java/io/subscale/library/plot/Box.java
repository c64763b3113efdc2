package io.subscale.library.plot;

/**
 * A rectangle whose sides run through the centres of pixels, which have whole coordinates.
 *
 * @param left the column of its left side
 * @param top the row of its top
 * @param width the distance to its right side
 * @param height the distance to its bottom
 */
public record Box(int left, int top, int width, int height) {
    /** The column of its right side. */
    public int right() {
        return left + width;
    }

    /** The row of its bottom. */
    public int bottom() {
        return top + height;
    }

    /** The abscissa at a fraction of the way from left to right. */
    public double x(double fraction) {
        return left + fraction * width;
    }

    /** The ordinate at a fraction of the way from the bottom up. */
    public double y(double fraction) {
        return bottom() - fraction * height;
    }
}
