package io.subscale.writer.png;

/**
 * The size that the user asked for, in pixels.
 *
 * @param width the width, or {@link #FITTED}
 * @param height the height, or {@link #FITTED}
 */
record Sheet(int width, int height) {
    /** Stands for a side that is as long as the figure needs. */
    static final int FITTED = 0;

    private static final int USUAL_WIDTH = 1200;
    private static final int USUAL_HEIGHT = 900;

    int greatestWidth() {
        return width != FITTED ? width : height != FITTED ? 2 * height : USUAL_WIDTH;
    }

    int greatestHeight() {
        return height != FITTED ? height : width != FITTED ? 5 * width / 4 : USUAL_HEIGHT;
    }

    /** The size of lettering and margins against their usual size. Below a half, text could not be read. */
    double scale() {
        return Math.max(0.55, Math.min(greatestWidth() / (double) USUAL_WIDTH, greatestHeight() / 700.0));
    }
}
