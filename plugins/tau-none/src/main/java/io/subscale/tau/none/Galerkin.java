package io.subscale.tau.none;

import io.subscale.api.tau.Cell;
import io.subscale.api.tau.Size;
import io.subscale.api.tau.TauProvider;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Tau = 0: the plain Galerkin method, which oscillates past a Péclet number of 1. */
@Component
public final class Galerkin implements TauProvider {
    @Override
    public String name() {
        return "none";
    }

    @Override
    public String description() {
        return "No stabilization: plain Galerkin";
    }

    @Override
    public Optional<Size> defaultSize() {
        return Optional.empty();
    }

    @Override
    public double tau(Cell cell) {
        return 0;
    }
}
