package io.subscale.tau.wall;

import io.subscale.api.mesh.EdgeGroup;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.tau.Cell;
import io.subscale.api.tau.Domain;
import io.subscale.api.tau.Size;
import io.subscale.api.tau.Tau;
import io.subscale.api.tau.TauContext;
import io.subscale.api.tau.TauProvider;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/**
 * The {@link Interior} coefficient, changed near the walls by which the flow leaves, so that the equation of each node
 * there is satisfied by the wall's exponential layer. A layer, however thin, then leaves the nodal values beside it
 * alone. On a grid that is aligned with flow and wall, it is the 1D optimum.
 */
@Component
public final class WallAware implements TauProvider {
    @Override
    public String name() {
        return "wall-aware";
    }

    @Override
    public String description() {
        return "Fitted to smooth solutions inside, and to the layers at outflow walls";
    }

    @Override
    public Optional<Size> defaultSize() {
        return Optional.empty();
    }

    @Override
    public double tau(Cell cell) {
        return cell.withReaction(Interior.tau(cell));
    }

    @Override
    public Tau prepare(TauContext context) {
        Optional<Domain> domain = context.domain();
        return domain.isPresent() ? new Fitted(domain.get()) : this;
    }

    /** The fitted values in the band, and those that the fit starts from elsewhere. */
    private static final class Fitted implements Tau {
        private final Domain domain;
        private final Reach reach;
        private final Band band;

        Fitted(Domain domain) {
            this.domain = domain;
            List<Wall> walls = Outflow.walls(domain);
            reach = new Reach(domain, walls, walls.isEmpty() ? 0 : extent(domain.mesh()));
            band = new Band(domain, walls, reach);
        }

        /** The root of the mesh's area, by Green's theorem. */
        private static double extent(Mesh mesh) {
            EdgeGroup boundary = mesh.boundary();
            double area = 0;
            for (int edge = 0; edge < boundary.size(); edge++) {
                int start = mesh.corner(boundary.cell(edge), boundary.side(edge));
                int end = mesh.sideEnd(boundary.cell(edge), boundary.side(edge));
                area += ((mesh.x(start) + mesh.x(end)) / 2 - mesh.x(0)) * (mesh.y(end) - mesh.y(start));
            }
            return Math.sqrt(area);
        }

        @Override
        public double tau(Cell cell) {
            int index = cell.index();
            if (index < 0 || cell.speed() == 0) {
                return cell.withReaction(Interior.tau(cell));
            }
            if (band.holds(index)) {
                return band.tau(index);
            }
            return cell.withReaction(domain.degree(index) > 1 ? Interior.ofHigherDegree(cell) : reach.tau(cell));
        }
    }
}
