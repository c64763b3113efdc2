package io.subscale.testkit;

import io.subscale.api.Options;
import io.subscale.api.tau.Domain;
import io.subscale.api.tau.Size;
import io.subscale.api.tau.Tau;
import io.subscale.api.tau.TauContext;
import java.util.Optional;

/** A context with no host behind it: one sound formula stands in for every other provider. */
record StandInContext(Options options, Optional<Domain> domain) implements TauContext {
    @Override
    public Tau provider(String name) {
        return provider(name, Size.DIAMETER);
    }

    @Override
    public Tau provider(String name, Size size) {
        return cell -> {
            double h = size.of(cell);
            double rate = 2 * cell.speed() / h + 12 * cell.diffusion() / (h * h);
            return rate == 0 ? 0 : cell.withReaction(1 / rate);
        };
    }
}
