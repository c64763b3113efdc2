package io.subscale.tau.spectral;

import io.subscale.api.InputException;
import io.subscale.api.Option;
import io.subscale.api.Options;
import io.subscale.api.tau.Cell;
import io.subscale.tau.spectral.mean.BubbleMean;
import java.util.Locale;

/**
 * The paper's series, cut off after a number of modes in each direction.
 *
 * <p>Its terms alternate and grow like exp(Pe), so neither a small last term nor two close sums prove anything. The
 * limit is known from the tables, though, and a sum that is not near it is refused. The sum itself is never corrected.
 */
final class Series implements BubbleMean {
    private static final int MOST_MODES = 2000;

    static final Option<Integer> MODES = Option.integer(
                    "modes", 0, "sum the series over this many modes in each direction; 0 takes its limit from tables")
            .requiring(modes -> modes >= 0 && modes <= MOST_MODES, "a whole number from 0 to " + MOST_MODES);

    /** The largest relative distance from the limit at which a sum counts as converged. */
    private static final double TOLERANCE = 0.01;

    /** Beyond this Péclet number the largest number of modes no longer outweighs exp(Pe). */
    private static final double HOPELESS_PECLET = 25;

    private static final String USE_THE_LIMIT = "Leave modes out, to take the limit of the series from the tables.";

    private final String place;
    private final int modes;
    private final BubbleMean limit = BubbleMean.tabulated();

    private Series(String provider, int modes) {
        place = "method." + provider + "." + MODES.name();
        this.modes = modes;
    }

    /** The mean that a provider's options ask for. */
    static BubbleMean orLimit(String provider, Options options) {
        int modes = options.get(MODES);
        return modes == 0 ? BubbleMean.tabulated() : new Series(provider, modes);
    }

    @Override
    public double of(Cell cell, double scale) {
        double expected = limit.of(cell, scale);
        if (!Double.isFinite(expected)) {
            return expected;
        }
        if (cell.diffusionXX() + cell.diffusionYY() == 0) {
            throw new InputException(
                    place, "the series does not converge with no diffusion, as on " + name(cell), USE_THE_LIMIT);
        }
        RightCorner corner = RightCorner.of(cell, scale).orElseThrow(() -> uncovered(cell));
        double sum = cell.cornerCount() == 3 ? ModeSums.triangle(corner, modes) : ModeSums.rectangle(corner, modes);
        if (!(Math.abs(sum - expected) <= TOLERANCE * expected)) {
            throw unconverged(cell, corner.peclet(), sum / expected);
        }
        return sum;
    }

    private InputException uncovered(Cell cell) {
        boolean isotropic = cell.diffusionXY() == 0 && cell.diffusionXX() == cell.diffusionYY();
        return new InputException(
                place,
                "the series is known on right isosceles triangles and on rectangles, and " + name(cell) + " is neither"
                        + (isotropic ? "" : " in the coordinates that make its diffusion isotropic"),
                USE_THE_LIMIT + " They cover every cell.");
    }

    private InputException unconverged(Cell cell, double peclet, double ratio) {
        String sum =
                Double.isFinite(ratio) ? String.format(Locale.ROOT, "is %.4g times its limit", ratio) : "overflows";
        return new InputException(
                place,
                String.format(
                        Locale.ROOT,
                        "with modes = %d the series has not converged on %s: its sum %s, and must be within %.0f%% of"
                                + " it. Its error grows like exp(Pe), and here Pe = %.3g",
                        modes,
                        name(cell),
                        sum,
                        100 * TOLERANCE,
                        peclet),
                USE_THE_LIMIT + (peclet < HOPELESS_PECLET && modes < MOST_MODES ? " Or take more modes." : ""));
    }

    private static String name(Cell cell) {
        return String.format(Locale.ROOT, "the cell with a corner at (%.6g, %.6g)", cell.x(0), cell.y(0));
    }
}
