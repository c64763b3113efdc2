package io.subscale.tau.generalized;

import io.subscale.api.tau.Cell;
import io.subscale.api.tau.Size;
import io.subscale.api.tau.TauProvider;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/**
 * The coefficient that makes linear elements nodally exact in one dimension: {@code mu / |a|^2 (Pe coth(Pe) - 1)}. It
 * tends to {@code h^2 / (12 mu)} with no velocity and to {@code h / (2 |a|)} with no diffusion.
 */
@Component
public final class Generalized1d implements TauProvider {
    /** From here on coth(Pe) rounds to 1. */
    private static final double SATURATED = 19;

    @Override
    public String name() {
        return "generalized-1d";
    }

    @Override
    public String description() {
        return "The coefficient that is exact in 1D, applied along the flow";
    }

    @Override
    public Optional<Size> defaultSize() {
        return Optional.of(Size.STREAMLINE);
    }

    @Override
    public double tau(Cell cell) {
        double h = cell.size();
        double peclet = cell.peclet();
        if (peclet >= 1) {
            double coth = peclet > SATURATED ? 1 : 1 + 2 / (Math.exp(2 * peclet) - 1);
            return cell.withReaction(h / (2 * cell.speed()) * (coth - 1 / peclet));
        }
        return cell.diffusion() == 0 ? 0 : cell.withReaction(h * h / (4 * cell.diffusion()) * lambert(peclet * peclet));
    }

    /**
     * {@code (Pe coth(Pe) - 1) / Pe^2} without its cancellation: Lambert's continued fraction
     * {@code 1 / (3 + s / (5 + s / (7 + ...)))} in {@code s = Pe^2}. Eight levels reach rounding for s up to 1.
     */
    private static double lambert(double s) {
        double numerator = 19;
        double denominator = 1;
        for (int level = 17; level >= 3; level -= 2) {
            double next = level * numerator + s * denominator;
            denominator = numerator;
            numerator = next;
        }
        return denominator / numerator;
    }
}
