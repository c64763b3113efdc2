package io.subscale.tau.wall;

import io.subscale.api.tau.Cell;
import io.subscale.api.tau.Domain;
import io.subscale.api.tau.Size;
import io.subscale.api.tau.Tau;
import io.subscale.api.tau.TauContext;
import io.subscale.api.tau.TauProvider;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/**
 * The 1D optimum along the flow, changed near the walls by which the flow leaves, so that the equation of each node
 * there is satisfied by the wall's exponential layer. A layer, however thin, then leaves the nodal values beside it
 * alone. On a grid that is aligned with flow and wall, nothing changes.
 */
@Component
public final class WallAware implements TauProvider {
    @Override
    public String name() {
        return "wall-aware";
    }

    @Override
    public String description() {
        return "The 1D optimum inside, fitted to the layers at outflow walls";
    }

    @Override
    public Optional<Size> defaultSize() {
        return Optional.empty();
    }

    @Override
    public double tau(Cell cell) {
        return Interior.tau(cell);
    }

    @Override
    public Tau prepare(TauContext context) {
        Optional<Domain> domain = context.domain();
        return domain.isPresent() ? new Fitted(new Band(domain.get()).changes()) : this;
    }

    /** The interior value with a relative change for each cell of the mesh. */
    private static final class Fitted implements Tau {
        private final double[] changes;

        Fitted(double[] changes) {
            this.changes = changes;
        }

        @Override
        public double tau(Cell cell) {
            return Interior.tau(cell) * (cell.index() < 0 ? 1 : 1 + changes[cell.index()]);
        }
    }
}
