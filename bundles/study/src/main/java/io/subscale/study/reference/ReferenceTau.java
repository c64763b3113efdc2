package io.subscale.study.reference;

import io.subscale.api.result.PluginInfo;
import io.subscale.api.tau.Cell;
import io.subscale.api.tau.Size;
import io.subscale.api.tau.TauProvider;
import io.subscale.engine.plugin.Installed;
import io.subscale.engine.plugin.Kind;
import io.subscale.engine.plugin.Plugins;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The coefficient of reference solutions, which no installed provider can change: a multiple of the least that keeps a
 * 1D solution from oscillating, {@code h / (2 |a|) max(0, 1 - 1 / Pe)}. On a cell that resolves the flow it is zero.
 */
record ReferenceTau(double multiple) implements TauProvider {
    /** No plugin may have a name with a space. */
    static final String NAME = "of the reference";

    /** Some plugins and this one. */
    Plugins joining(Plugins others) {
        List<Installed<?>> all = new ArrayList<>(others.all());
        all.add(new Installed<>(this, new PluginInfo(Kind.TAU.label(), NAME, "io.subscale.study", "")));
        return new Plugins(all, () -> {});
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "Streamline diffusion only where a cell does not resolve the flow";
    }

    @Override
    public Optional<Size> defaultSize() {
        return Optional.of(Size.STREAMLINE);
    }

    @Override
    public double tau(Cell cell) {
        double peclet = cell.peclet();
        return peclet <= 1 ? 0 : cell.withReaction(multiple * cell.size() / (2 * cell.speed()) * (1 - 1 / peclet));
    }
}
