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

/** The {@link BubbleMean} B(K) itself: the spectral series with each mode counted once, on the cell as it is. */
@Component
public final class SpectralBubble implements TauProvider {
    private static final String NAME = "spectral-bubble";

    private final Tau byDefault = new BubbleTau(BubbleMean.tabulated(), 1, 1);

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "The mean of the cell's residual-free bubble, to which the spectral series converges";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Series.MODES);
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
        return new BubbleTau(Series.orLimit(NAME, context.options()), 1, 1);
    }
}
