package io.subscale.engine.measure;

import io.subscale.engine.assembly.EdgePoints;
import io.subscale.engine.assembly.EdgeTerms;
import io.subscale.engine.assembly.Walls;
import io.subscale.engine.space.Space;
import java.util.Arrays;

/**
 * The outward flux through each edge of the {@link Walls}.
 *
 * <p>The diffusive flux at a fixed node is what that node's own equation lacks. This is conservative.
 * A node's flux is shared among its edges as the gradient suggests, and the
 * remainder by length.
 */
final class Fluxes {
    private final Space space;
    private final Walls walls;
    private final State state;
    private final EdgeTerms edges;
    private final EdgePoints points;
    private final double[] advective;
    private final double[] diffusive;

    Fluxes(Space space, Walls walls, State state) {
        this.space = space;
        this.walls = walls;
        this.state = state;
        edges = state.terms.edges();
        points = edges.points();
        advective = new double[walls.edgeCount()];
        diffusive = new double[walls.edgeCount()];
        double[] remainder = new double[state.reactions.length];
        Arrays.setAll(remainder, index -> state.reaction(walls, index));
        for (int point = 0; point < points.count(); point++) {
            integrate(point, remainder);
        }
        share(remainder, true);
        share(remainder, false);
    }

    private void integrate(int point, double[] remainder) {
        int edge = point / points.perEdge;
        double u = points.value(point, state.stage);
        boolean fixed = walls.isFixedEdge(edge);
        double inward = points.weight(point)
                * (fixed ? edges.gradientFlux(point, state.stage) : edges.prescribedFlux(point, u));
        advective[edge] += points.weight(point) * edges.outflow(point) * u;
        diffusive[edge] -= inward;
        for (int i = 0; i < space.sideSize() && fixed; i++) {
            remainder[walls.fixedIndex(points.node(edge, i))] -= inward * points.shape(point, i);
        }
    }

    /** Hands each node's remainder to its fixed edges; in a second round, to the other edges of a node that has none. */
    private void share(double[] remainder, boolean fixedEdges) {
        int perEdge = space.sideSize();
        int[] indices = new int[walls.edgeCount() * perEdge];
        double[] length = new double[remainder.length];
        for (int at = 0; at < indices.length; at++) {
            int edge = at / perEdge;
            indices[at] =
                    walls.isFixedEdge(edge) == fixedEdges ? walls.fixedIndex(points.node(edge, at % perEdge)) : -1;
            if (indices[at] >= 0) {
                length[indices[at]] += points.length(edge);
            }
        }
        for (int at = 0; at < indices.length; at++) {
            if (indices[at] >= 0) {
                diffusive[at / perEdge] -= remainder[indices[at]] * points.length(at / perEdge) / length[indices[at]];
            }
        }
        Arrays.setAll(remainder, index -> length[index] > 0 ? 0 : remainder[index]);
    }

    double advective(int edge) {
        return advective[edge];
    }

    double diffusive(int edge) {
        return diffusive[edge];
    }
}
