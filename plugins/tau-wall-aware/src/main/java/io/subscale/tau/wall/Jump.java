package io.subscale.tau.wall;

import java.util.Arrays;

/**
 * The jump of u across a wall's layer, as a function of the length along the wall: the wall's value less what the flow
 * brings. It is measured on a few streamlines and interpolated by cubics.
 *
 * <p>Between walls that hold a value, diffusion across the stream leaves only the slowest mode {@code sin(k t)} of what
 * the flow brings. So each streamline decays as that mode does, and the rest of the profile as the next one.
 */
final class Jump {
    /** Stands in where the data do not tell: in time, and on closed streamlines. */
    static final Jump UNKNOWN = new Jump(new double[] {0}, new double[] {1}, false);

    /** An even number of them lies alike from both ends. */
    private static final int STREAMLINES = 16;

    /** Jumps that agree so well are equal. */
    private static final double EQUAL = 1e-6;

    private static final double ROUNDING = 1e-11;

    /** A jump under this share of the greatest is within the error of its measure. */
    private static final double DOUBT = 0.02;

    /** Whether it is the same all along, so that the problem may be one-dimensional. */
    final boolean even;

    /** The least size that it can be trusted to have. */
    final double doubt;

    private final double[] places;
    private final double[] values;

    /** Half the second derivative at each place. */
    private final double[] bends;

    private Jump(double[] places, double[] values, boolean even) {
        this.places = places;
        this.values = values;
        this.even = even;
        bends = new double[places.length];
        double greatest = 0;
        for (int i = 0; i < places.length; i++) {
            greatest = Math.max(greatest, Math.abs(values[i]));
            int middle = Math.min(Math.max(i, 1), places.length - 2);
            bends[i] = middle < 1 ? 0 : (slope(middle) - slope(middle - 1)) / (places[middle + 1] - places[middle - 1]);
        }
        doubt = DOUBT * greatest;
    }

    /** Of a wall whose sides start at the given lengths along it; the last is its whole length. */
    static Jump of(Side[] sides, double[] starts, Upstream data) {
        int last = sides.length - 1;
        double length = starts[last + 1];
        Upstream.Bank before = data.bank(sides[0], -1);
        Upstream.Bank after = data.bank(sides[last], 1);
        double wave = Math.PI / (2 * length) * ((before.holds() ? 1 : 0) + (after.holds() ? 1 : 0));
        int count = Math.min(STREAMLINES, sides.length);
        double[] places = new double[count];
        double[] banks = new double[count];
        Upstream.Arrival[] arrivals = new Upstream.Arrival[count];
        int found = 0;
        for (int i = 0; i < count; i++) {
            int side = count == 1 ? 0 : (int) Math.round((double) i * last / (count - 1));
            places[found] = (starts[side] + starts[side + 1]) / 2;
            double share = !before.holds() ? 1 : after.holds() ? places[found] / length : 0;
            banks[found] = (1 - share) * before.value() + share * after.value();
            arrivals[found] = data.arriving(sides[side], wave, banks[found]);
            found += Double.isFinite(arrivals[found].jump()) ? 1 : 0;
        }
        if (2 * found <= count) {
            return UNKNOWN;
        }
        places = Arrays.copyOf(places, found);
        double[] values = new double[found];
        boolean even = data.hasUniformSource() && !before.uniform() && !after.uniform();
        for (int i = 0; i < found; i++) {
            values[i] = arrivals[i].jump();
            even &= Math.abs(values[i] - values[0]) <= EQUAL * Math.abs(values[0]);
        }
        if (!even) {
            double[] mode = new double[found];
            double product = 0;
            double norm = 0;
            for (int i = 0; i < found; i++) {
                mode[i] = Math.sin(wave * places[i] + (before.holds() ? 0 : Math.PI / 2));
                double width = places[Math.min(i + 1, found - 1)] - places[Math.max(i - 1, 0)] + EQUAL * length;
                product += width * mode[i] * arrivals[i].excess();
                norm += width * mode[i] * mode[i];
            }
            double faster = Math.PI / length * (2 * wave + Math.PI / length);
            for (int i = 0; i < found; i++) {
                double left = Math.exp(-faster * arrivals[i].spread());
                values[i] = arrivals[i].wall()
                        - banks[i]
                        - left * arrivals[i].excess()
                        - (1 - left) * mode[i] * product / norm;
                values[i] = Math.abs(values[i]) < ROUNDING * Math.abs(arrivals[i].wall()) ? 0 : values[i];
            }
        }
        return new Jump(places, values, even);
    }

    double at(double place) {
        if (places.length == 1) {
            return values[0];
        }
        int i = interval(place);
        return values[i] + (place - places[i]) * (slope(i) + (place - places[i + 1]) * bend(i, place));
    }

    /** {@code -J'' / J}. Times the diffusion along the wall, it acts on the layer as a reaction does. */
    double squaredWave(double place) {
        double value = at(place);
        return places.length < 3 || doubt == 0
                ? 0
                : -2 * bend(interval(place), place) * value / (value * value + doubt * doubt);
    }

    private int interval(double place) {
        int i = 0;
        while (i < places.length - 2 && place > places[i + 1]) {
            i++;
        }
        return i;
    }

    private double slope(int i) {
        return (values[i + 1] - values[i]) / (places[i + 1] - places[i]);
    }

    private double bend(int i, double place) {
        return bends[i] + (bends[i + 1] - bends[i]) * (place - places[i]) / (places[i + 1] - places[i]);
    }
}
