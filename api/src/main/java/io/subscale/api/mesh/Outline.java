package io.subscale.api.mesh;

import io.subscale.api.InputException;
import java.util.StringJoiner;

/** Checks and orients the outlines of cells. Corners are stored four to a cell, with -1 last for a triangle. */
final class Outline {
    /** A few units in the last place: a cross product below this share of its terms is rounding alone. */
    private static final double ROUNDING = 1e-15;

    private final double[] x;
    private final double[] y;
    private final int[] corners;

    Outline(double[] x, double[] y, int[] corners) {
        this.x = x;
        this.y = y;
        this.corners = corners;
    }

    /** Makes a cell counterclockwise, or refuses it if it is flat, crossed or not convex. */
    void orient(int cell) {
        int at = 4 * cell;
        int a = corners[at];
        int b = corners[at + 1];
        int c = corners[at + 2];
        int d = corners[at + 3];
        int turn = d < 0 ? turn(a, b, c) : (turn(a, b, c) + turn(b, c, d) + turn(c, d, a) + turn(d, a, b)) / 4;
        if (turn == 0) {
            throw new InputException(
                    "",
                    describe(cell, cell) + " is degenerate: "
                            + (d < 0 ? "it has no area" : "it is flat at a corner, crossed or not convex"),
                    "Mend the mesh there, or generate it again.");
        }
        if (turn < 0) {
            int last = d < 0 ? at + 2 : at + 3;
            corners[at + 1] = corners[last];
            corners[last] = b;
        }
    }

    /** 1 for a left turn at b, -1 for a right turn, 0 where the coordinates cannot tell. */
    private int turn(int a, int b, int c) {
        double ux = x[b] - x[a];
        double uy = y[b] - y[a];
        double vx = x[c] - x[b];
        double vy = y[c] - y[b];
        double width = Math.abs(ux) + Math.abs(vx);
        double height = Math.abs(uy) + Math.abs(vy);
        double noise = ROUNDING * (width * (height + Math.abs(y[b])) + height * (width + Math.abs(x[b])));
        double cross = ux * vy - uy * vx;
        return cross > noise ? 1 : cross < -noise ? -1 : 0;
    }

    /** The number is the one that the cell has in its file. */
    String describe(int cell, int number) {
        StringJoiner points = new StringJoiner(", ", "cell " + (number + 1) + ", with corners ", ",");
        for (int at = 4 * cell; at < 4 * cell + 4 && corners[at] >= 0; at++) {
            points.add("(" + x[corners[at]] + ", " + y[corners[at]] + ")");
        }
        return points.toString();
    }
}
