package io.subscale.library.plot;

/** Fills convex polygons of three or four corners row by row, interpolating a fraction of the palette. */
final class Facets {
    /** Each facet is widened by this part of a pixel, so that rounding leaves no centre on a shared side unpainted. */
    private static final double OVERLAP = 1e-6;

    /** Far beyond the ends of the palette, yet safe to subtract. */
    private static final double OFF_SCALE = 1e9;

    private final Canvas canvas;
    private final double[] x = new double[4];
    private final double[] y = new double[4];
    private final double[] fractions = new double[4];

    Facets(Canvas canvas) {
        this.canvas = canvas;
    }

    /** Sets a corner of the next facet. A triangle repeats its first corner as the fourth. */
    void corner(int k, double column, double row, double fraction) {
        x[k] = column;
        y[k] = row;
        fractions[k] = fraction > OFF_SCALE ? OFF_SCALE : fraction < -OFF_SCALE ? -OFF_SCALE : fraction;
    }

    /** The longer side of its bounding box. */
    double size() {
        return Math.max(greatest(x) - least(x), greatest(y) - least(y));
    }

    void fill(int corners) {
        double top = least(y);
        double bottom = greatest(y);
        for (int row = (int) Math.ceil(top - OVERLAP); row <= bottom + OVERLAP; row++) {
            fillRow(row, row < top ? top : row > bottom ? bottom : row, corners);
        }
    }

    private void fillRow(int row, double level, int corners) {
        double left = Double.POSITIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        double atLeft = 0;
        double atRight = 0;
        for (int to = 0, from = corners - 1; to < corners; from = to++) {
            if (y[from] != y[to] && (y[from] - level) * (y[to] - level) <= 0) {
                double share = (level - y[from]) / (y[to] - y[from]);
                double crossing = x[from] + share * (x[to] - x[from]);
                double fraction = fractions[from] + share * (fractions[to] - fractions[from]);
                if (crossing < left) {
                    left = crossing;
                    atLeft = fraction;
                }
                if (crossing > right) {
                    right = crossing;
                    atRight = fraction;
                }
            }
        }
        int first = (int) Math.ceil(left - OVERLAP);
        int last = (int) Math.floor(right + OVERLAP);
        if (first <= last) {
            double perPixel = right - left > OVERLAP ? (atRight - atLeft) / (right - left) : 0;
            canvas.span(row, first, last, atLeft + Math.max(0, first - left) * perPixel, perPixel);
        }
    }

    private static double least(double[] four) {
        return Math.min(Math.min(four[0], four[1]), Math.min(four[2], four[3]));
    }

    private static double greatest(double[] four) {
        return Math.max(Math.max(four[0], four[1]), Math.max(four[2], four[3]));
    }
}
