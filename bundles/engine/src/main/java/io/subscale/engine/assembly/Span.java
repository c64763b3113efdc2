package io.subscale.engine.assembly;

/**
 * A closed interval of values; empty if {@code low > high}.
 *
 * @param low the least value
 * @param high the greatest value
 */
public record Span(double low, double high) {
    public static final Span EMPTY = new Span(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    /** Data are sampled this share of a cell away from a node, since at the node they may jump or be undefined. */
    static final double INSET = 1e-7;

    /** The share of its size by which the range of a flat solution is taken to be wider, for the solver's noise. */
    private static final double FLAT = 1e-3;

    public static Span of(double[] values) {
        return of(values, 0, values.length);
    }

    static Span of(double[] values, int from, int to) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = from; i < to; i++) {
            low = values[i] < low ? values[i] : low;
            high = values[i] > high ? values[i] : high;
        }
        return new Span(low, high);
    }

    /**
     * The values towards which terms {@code gain - loss u} can drive u, and so the range that the maximum principle must
     * allow for: {@code gain / loss}, without limit where there is gain and no loss, and anything where u grows by itself.
     */
    static Span drivenBy(double[] gain, double[] loss, int count) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            if (loss[i] < 0) {
                return new Span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            }
            // With neither gain nor loss this is NaN, which no comparison admits.
            double target = gain[i] / Math.abs(loss[i]);
            low = target < low ? target : low;
            high = target > high ? target : high;
        }
        return new Span(low, high);
    }

    /** The largest absolute value. */
    public double magnitude() {
        return Math.max(high, -low);
    }

    /** For the range of a solution, what its changes are measured against. */
    public double scale() {
        return high - low + FLAT * magnitude();
    }

    public Span union(Span other) {
        return new Span(Math.min(low, other.low), Math.max(high, other.high));
    }

    static Span union(Span[] spans) {
        Span all = EMPTY;
        for (Span span : spans) {
            all = all.union(span);
        }
        return all;
    }
}
