package io.subscale.engine.resolution;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Points;
import io.subscale.engine.assembly.Inspection;
import io.subscale.engine.assembly.Span;
import io.subscale.engine.space.CellMap;
import io.subscale.engine.space.Space;
import io.subscale.engine.work.Words;
import java.util.Optional;

/**
 * Finds diffusion that is too anisotropic for the mesh. Unless the cells follow the strong direction, no function on them is
 * level along it. Its slope in that direction then scatters from point to point, and the strong diffusion acts on the scatter
 * as if it acted across. This compares what it wears down so with what the true diffusion does.
 */
final class Anisotropy {
    private static final int SAMPLED_CELLS = 256;

    /** With a lesser ratio of the strong diffusion to the weak, an error is not the anisotropy's fault. */
    static final double LEAST_RATIO = 20;

    /** Past this Peclet number along the strong direction, the flow sets the error. */
    private static final double MOST_PECLET = 5;

    /** The share of all diffusion that may be false. */
    private static final double TOLERANCE = 0.08;

    /** Two points in the cell, and one in each neighbour. */
    private static final int PATCH = 6;

    private Anisotropy() {}

    static Optional<String> warning(Space space, Inspection terms, double[] u) {
        int[] cells = Slopes.sample(space, terms, SAMPLED_CELLS);
        Slopes slopes = new Slopes(space, terms, u, patches(space, terms, cells));
        Span range = Span.of(u);
        double noise = 1e-8 * range.magnitude();
        double weights = 0;
        double falseShare = 0;
        double most = 0;
        int worst = 0;
        for (int i = 0; i < cells.length; i++) {
            int first = PATCH * i;
            double area = space.mesh().area(cells[i]);
            double slope = Math.hypot(slopes.byX[first], slopes.byY[first]);
            // Weighted by the slope and not its square, so that a point source does not outweigh its plume.
            double weight = slope * Math.sqrt(area) > noise ? area * slope : 0;
            double part = weight == 0 ? 0 : weight * falseShare(slopes, first, Math.sqrt(area));
            weights += weight;
            falseShare += part;
            worst = part > most ? first : worst;
            most = Math.max(most, part);
        }
        if (!(falseShare > TOLERANCE * weights)) {
            return Optional.empty();
        }
        return Optional.of(
                "The diffusion is too anisotropic for this mesh: about " + Math.round(100 * falseShare / weights)
                        + "% of the spreading is the strong diffusion leaking across its own direction, most near "
                        + Words.point(slopes.points.x()[worst], slopes.points.y()[worst])
                        + ". Use element = \"p2\" or \"q2\" with no limiter, refine the mesh, or align its cells with that direction.");
    }

    private static Points patches(Space space, Inspection terms, int[] cells) {
        Mesh mesh = space.mesh();
        Points points = new Points(PATCH * cells.length);
        CellMap map = new CellMap(mesh);
        for (int at = 0; at < PATCH * cells.length; at++) {
            int cell = cells[at / PATCH];
            int side = at % PATCH - 2;
            int other = side >= 0 && side < mesh.cornerCount(cell) ? mesh.neighbour(cell, side) : -1;
            points.cells()[at] = other >= 0 && terms.isWet(other) ? other : cell;
            // Off the centre, where a quadrilateral's slope is better than elsewhere.
            double far = mesh.cornerCount(points.cells()[at]) == 3 ? 0.58 : 0.79;
            double xi = at % 2 == 0 ? 0.21 : far;
            double eta = at % 3 == 2 && (xi < 0.5 || far > 0.7) ? far : 0.21;
            points.x()[at] = map.onto(points.cells()[at]).x(xi, eta);
            points.y()[at] = map.y(xi, eta);
        }
        points.use(PATCH * cells.length, 0);
        return points;
    }

    /** Of what the diffusion wears down in a patch, the share that is due to the scatter. */
    private static double falseShare(Slopes slopes, int first, double size) {
        double mean = (slopes.xx[first] + slopes.yy[first]) / 2;
        double half = Math.hypot((slopes.xx[first] - slopes.yy[first]) / 2, slopes.xy[first]);
        double strong = mean + half;
        if (!(strong > LEAST_RATIO * (mean - half))
                || Math.hypot(slopes.flowX[first], slopes.flowY[first]) * size > 2 * MOST_PECLET * strong) {
            return 0;
        }
        double reference = angle(slopes, first);
        double sum = 0;
        double squares = 0;
        double across = 0;
        for (int i = first; i < first + PATCH; i++) {
            double angle = reference + Math.IEEEremainder(angle(slopes, i) - reference, Math.PI);
            double along = slopes.byX[i] * Math.cos(angle) + slopes.byY[i] * Math.sin(angle);
            sum += along;
            squares += along * along;
            across += Math.max(0, slopes.byX[i] * slopes.byX[i] + slopes.byY[i] * slopes.byY[i] - along * along);
        }
        double all = strong * squares + Math.max(0, mean - half) * across;
        // With no weak diffusion at all, rounding error along the strong direction would be everything.
        return strong * Math.max(0, squares - sum * sum / PATCH) / (all + 1e-12 * strong * across);
    }

    private static double angle(Slopes slopes, int i) {
        return Math.atan2(2 * slopes.xy[i], slopes.xx[i] - slopes.yy[i]) / 2;
    }
}
