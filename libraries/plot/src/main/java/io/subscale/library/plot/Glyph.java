package io.subscale.library.plot;

import java.util.Arrays;

/** The centre lines of one character, as straight segments. */
final class Glyph {
    private static final int CURVE_SEGMENTS = 8;
    private static final int DEGREES_PER_SEGMENT = 12;

    private final int width;
    private double[] segments = new double[64];
    private int filled;
    private boolean penDown;
    private double x;
    private double y;

    /** Traces a definition in the notation of {@link StrokeFont}, less its leading character. */
    Glyph(String definition) {
        String[] steps = definition.split(" ", -1);
        width = Integer.parseInt(steps[0]);
        for (int i = 1; i < steps.length; i++) {
            if (steps[i].equals("|")) {
                penDown = false;
            } else {
                trace(steps[i].split(",", -1));
            }
        }
    }

    private void trace(String[] step) {
        int[] n = new int[step.length];
        for (int i = 0; i < n.length; i++) {
            n[i] = Integer.parseInt(step[i]);
        }
        switch (n.length) {
            case 2 -> to(n[0], n[1]);
            case 4 -> curve(n[0], n[1], n[2], n[3]);
            case 6 -> arc(n[0], n[1], n[2], n[3], n[4], n[5]);
            default -> throw new IllegalArgumentException("no such step: " + Arrays.toString(step));
        }
    }

    private void curve(double controlX, double controlY, double endX, double endY) {
        double startX = x;
        double startY = y;
        for (int i = 1; i <= CURVE_SEGMENTS; i++) {
            double t = i / (double) CURVE_SEGMENTS;
            double s = 1 - t;
            to(
                    s * s * startX + 2 * s * t * controlX + t * t * endX,
                    s * s * startY + 2 * s * t * controlY + t * t * endY);
        }
    }

    private void arc(double centreX, double centreY, double radiusX, double radiusY, int from, int to) {
        int count = 1 + Math.abs(to - from) / DEGREES_PER_SEGMENT;
        for (int i = 0; i <= count; i++) {
            double angle = StrictMath.toRadians(from + (to - from) * (i / (double) count));
            to(centreX + radiusX * StrictMath.cos(angle), centreY + radiusY * StrictMath.sin(angle));
        }
    }

    private void to(double nextX, double nextY) {
        if (penDown) {
            if (filled == segments.length) {
                segments = Arrays.copyOf(segments, 2 * filled);
            }
            segments[filled++] = x;
            segments[filled++] = y;
            segments[filled++] = nextX;
            segments[filled++] = nextY;
        }
        penDown = true;
        x = nextX;
        y = nextY;
    }

    int width() {
        return width;
    }

    void draw(Canvas canvas, double left, double baseline, double unit, Pen pen) {
        for (int at = 0; at < filled; at += 4) {
            canvas.line(
                    left + unit * segments[at],
                    baseline - unit * segments[at + 1],
                    left + unit * segments[at + 2],
                    baseline - unit * segments[at + 3],
                    pen);
        }
    }
}
