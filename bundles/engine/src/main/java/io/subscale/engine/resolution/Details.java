package io.subscale.engine.resolution;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Field;
import io.subscale.api.problem.Points;
import io.subscale.engine.assembly.Inspection;
import io.subscale.engine.resolution.FineIntegral.Sums;
import io.subscale.engine.space.Space;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Weighs what the quadrature misses of a coefficient that varies within cells. */
final class Details {
    private static final int SAMPLED_CELLS = 192;

    /** Of so many cells at most, the effect on the solution is weighed. */
    private static final int WEIGHED_CELLS = 10;

    /** The search ends when this share of the tolerance is left in doubt. The doubt is a bound, and the error far less. */
    private static final double DOUBT = 2;

    /** A diffusion that stays within this factor of its mean hides no conduit. */
    private static final double MODEST = 2.5;

    /**
     * What a run misses.
     *
     * @param amount the sum over all cells
     * @param share that, or what cancels in it, as a share of the whole
     * @param place where most is missed, in words
     */
    record Miss(double amount, double share, String place) {
        String percent() {
            return Math.round(100 * share) + "%";
        }
    }

    private final Space space;
    private final Mesh mesh;
    private final Inspection terms;
    private final int[] sample;
    private final Points centroids;

    /** The area for which each cell of the sample stands, and their sum. */
    private final double[] areas;

    private double area;

    Details(Space space, Inspection terms) {
        this.space = space;
        this.terms = terms;
        mesh = space.mesh();
        sample = Slopes.sample(space, terms, SAMPLED_CELLS);
        centroids = Slopes.centroids(space, sample);
        areas = new double[sample.length];
        for (int i = 0; i < areas.length; i++) {
            areas[i] = mesh.area(sample[i]) * Slopes.share(space, SAMPLED_CELLS);
            area += areas[i];
        }
    }

    /** Whether a field's bounds close in on points. Those of data, and of a function in Java, do not. */
    boolean isBounded(Field field) {
        for (int i = 0; i < sample.length; i += 1 + sample.length / 3) {
            if (closesIn(field, centroids.x()[i], centroids.y()[i], terms.time())) {
                return true;
            }
        }
        return false;
    }

    static boolean closesIn(Field field, double x, double y, double time) {
        double[] bounds = field.bounds(x, y, x, y, time);
        return Double.isFinite(bounds[0]) && bounds[1] - bounds[0] <= 1e-6 * Math.abs(bounds[0]);
    }

    /** The mean size of an integrand. */
    double usual(Integrand integrand) {
        double[] values = integrand.at(centroids, sample.length);
        double sum = 0;
        for (int i = 0; i < sample.length; i++) {
            sum += areas[i] * Math.abs(values[i]);
        }
        return area > 0 ? sum / area : 0;
    }

    /** Of a source, whose {@code load} tells its whole amount, and where to look if it has no bounds. */
    Optional<Miss> ofSource(Integrand source, double[] load, double tolerance) {
        double total = 0;
        for (double part : load) {
            total += Math.abs(part);
        }
        double volume = 0;
        for (int i = 0; i < sample.length; i++) {
            volume += areas[i] * terms.weight(sample[i], centroids.y()[i]);
        }
        double usual = volume > 0 ? total / volume : 0;
        if (isBounded(source.field())) {
            return weigh(search(source, usual, tolerance), total, true, tolerance);
        }
        Gaps gaps = new Gaps();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            double near = 0;
            for (int k = 0; k < space.nodeCount(cell); k++) {
                near += Math.abs(load[space.node(cell, k)]);
            }
            gaps.add(cell, near / mesh.area(cell));
        }
        FineIntegral integral = new FineIntegral(new CellPieces(space, terms), source, false, usual);
        return weigh(integral.search(gaps, usual * area, DOUBT * tolerance), total, true, tolerance);
    }

    /** Of a coefficient whose integral is what counts, and whose usual size is known. */
    Optional<Miss> ofAmount(Integrand integrand, double usual, double tolerance) {
        Map<Integer, Sums> cells = search(integrand, usual, tolerance);
        double total = usual * area;
        // The sample may have passed by a small feature that the mesh does resolve.
        return weigh(cells, total, false, tolerance).isEmpty()
                ? Optional.empty()
                : weigh(cells, Math.max(total, whole(integrand)), false, tolerance);
    }

    /** The integral of its size by the centroids of all cells. */
    private double whole(Integrand integrand) {
        int[] cells = Slopes.sample(space, terms, mesh.cellCount());
        double[] values = integrand.at(Slopes.centroids(space, cells), cells.length);
        double sum = 0;
        for (int i = 0; i < cells.length; i++) {
            sum += mesh.area(cells[i]) * Math.abs(values[i]);
        }
        return sum;
    }

    private Map<Integer, Sums> search(Integrand integrand, double usual, double tolerance) {
        double total = usual * area;
        Gaps gaps = Suspects.gaps(space, integrand, usual, tolerance * total);
        return gaps.count == 0
                ? Map.of()
                : new FineIntegral(new CellPieces(space, terms), integrand, true, usual)
                        .search(gaps, total, DOUBT * tolerance);
    }

    private Optional<Miss> weigh(Map<Integer, Sums> cells, double total, boolean weighted, double tolerance) {
        Tally tally = new Tally();
        double seen = 0;
        for (Map.Entry<Integer, Sums> entry : cells.entrySet()) {
            int cell = entry.getKey();
            double weight = weighted
                    ? terms.weight(
                            cell, Slopes.centroids(space, new int[] {cell}).y()[0])
                    : 1;
            tally.add(cell, weight * entry.getValue().missed);
            seen += weight * Math.abs(entry.getValue().seen);
        }
        return miss(tally, Math.max(total, seen), tolerance);
    }

    /** Of a diffusion, by what it does to a solution. */
    Optional<Miss> ofDiffusion(Integrand diffusion, double[] u, double tolerance) {
        double usual = usual(diffusion);
        Integrand resistance =
                new Integrand(diffusion.values(), diffusion.field(), diffusion.time(), 1e-12 * usual + 1e-90, 0, false);
        Integrand conductance =
                new Integrand(diffusion.values(), diffusion.field(), diffusion.time(), 0, MODEST * usual, false);
        Tally tally = new Tally();
        for (Map.Entry<Integer, Sums> entry :
                heaviest(searchAll(resistance, 0, tolerance)).entrySet()) {
            tally.add(
                    entry.getKey(),
                    new Surroundings(space, terms, diffusion, u, entry.getKey()).resisted(entry.getValue()));
        }
        Map<Integer, Sums> conducting = searchAll(conductance, tolerance * usual * area, tolerance);
        for (Map.Entry<Integer, Sums> entry : heaviest(conducting).entrySet()) {
            tally.add(
                    entry.getKey(),
                    new Surroundings(space, terms, diffusion, u, entry.getKey()).conducted(entry.getValue()));
        }
        if (tally.isEmpty()) {
            return Optional.empty();
        }
        Slopes slopes = new Slopes(space, terms, u, centroids);
        double dissipation = 0;
        for (int i = 0; i < sample.length; i++) {
            dissipation += areas[i] * slopes.dissipation(i);
        }
        return miss(tally, dissipation, tolerance);
    }

    /** A few of some cells, which stand for all. */
    private static Map<Integer, Sums> heaviest(Map<Integer, Sums> cells) {
        double total = 0;
        for (Sums sums : cells.values()) {
            total += Math.abs(sums.seen + sums.missed);
        }
        Draw draw = new Draw(total, WEIGHED_CELLS);
        Map<Integer, Sums> kept = new TreeMap<>();
        for (Map.Entry<Integer, Sums> entry : cells.entrySet()) {
            Sums sums = entry.getValue();
            double count = draw.next(Math.abs(sums.seen + sums.missed));
            if (count > 0) {
                sums.seen *= count;
                sums.missed *= count;
                sums.area *= count;
                kept.put(entry.getKey(), sums);
            }
        }
        return kept;
    }

    /** Wherever it is not plain, however small it is there. */
    private Map<Integer, Sums> searchAll(Integrand integrand, double negligible, double tolerance) {
        Gaps gaps = Suspects.gaps(space, integrand, 0, negligible);
        return gaps.count == 0
                ? Map.of()
                : new FineIntegral(new CellPieces(space, terms), integrand, true, 0).search(gaps, 0, DOUBT * tolerance);
    }

    private Optional<Miss> miss(Tally tally, double seen, double tolerance) {
        Points place = Slopes.centroids(space, new int[] {tally.worst()});
        return tally.miss(seen, tolerance, place.x()[0], place.y()[0]);
    }
}
