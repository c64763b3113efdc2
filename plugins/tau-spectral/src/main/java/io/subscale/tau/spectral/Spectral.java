package io.subscale.tau.spectral;

import io.subscale.api.Option;
import io.subscale.api.tau.Cell;
import io.subscale.api.tau.Size;
import io.subscale.api.tau.Tau;
import io.subscale.api.tau.TauContext;
import io.subscale.api.tau.TauProvider;
import io.subscale.tau.spectral.mean.BubbleMean;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/**
 * The coefficient of Chacón Rebollo, Fernández-García and Gómez-Mármol as their paper uses it: {@code 2 B(sK)} on a
 * triangle and {@code B(K)} on a quadrilateral, with B the {@link BubbleMean}.
 *
 * <p>The factor 2 is there because their double sum meets each mode of the triangle twice. The scale s = sqrt(2) is
 * there because their formula is derived for the leg and then given the diameter.
 */
@Component
public final class Spectral implements TauProvider {
    private static final String NAME = "spectral";
    private static final double TRIANGLE_FACTOR = 2;
    private static final double PAPER_SCALE = Math.sqrt(2);
    private static final Option<Double> SCALE = Option.number(
                    "scale", PAPER_SCALE, "how many times a triangle is enlarged before its bubble is taken")
            .requiring(scale -> scale >= 1e-3 && scale <= 1e3, "a number from 0.001 to 1000");

    private final Tau byDefault = new BubbleTau(BubbleMean.tabulated(), TRIANGLE_FACTOR, PAPER_SCALE);

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "The spectral sub-scale coefficient, which follows the cell's shape and the flow's direction";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SCALE, Series.MODES);
    }

    @Override
    public Optional<Size> defaultSize() {
        return Optional.empty();
    }

    @Override
    public double tau(Cell cell) {
        return byDefault.tau(cell);
    }

    @Override
    public Tau prepare(TauContext context) {
        return new BubbleTau(
                Series.orLimit(NAME, context.options()),
                TRIANGLE_FACTOR,
                context.options().get(SCALE));
    }
}
