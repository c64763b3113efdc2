package io.subscale.engine.resolution;

import io.subscale.api.problem.Points;
import io.subscale.engine.assembly.Span;
import io.subscale.engine.space.BoxTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Finds what the run's quadrature misses of an integrand, by halving the parts of cells or edges in which it is not plain. Along a
 * line their number would double at each level. So only some go on, chosen by how much they may hide, and each stands for
 * those passed over. The sum is then right on average at a cost that does not depend on the mesh.
 */
final class FineIntegral {
    /** How many parts go on: where the share sought is under 2%, and where it is not. */
    private static final int MANY_PARTS = 64;

    private static final int SOME_PARTS = 24;

    /** Below these levels, half of the lesser number do, and below as many again a third. */
    private static final int FIRST_LEVELS = 4;

    private static final int DEEPEST = 20;
    private static final double INSET = 1e-9;
    private static final double GAUSS = 0.5 - 0.5 / Math.sqrt(3);

    /** The integrals over a cell. Both count also for the cells that it stands for. */
    static final class Sums {
        /** By the run's own rule. */
        double seen;

        /** The true one, less that. */
        double missed;

        double area;
    }

    /** A square of the unit square, which is mapped onto a cell, with the integral over it that stands so far. */
    private record Part(
            int cell, double xi, double eta, double side, double area, double gap, double sum, double count) {
        double doubt() {
            return gap * area * count;
        }
    }

    private final Pieces pieces;
    private final Integrand integrand;
    private final boolean bounded;
    private final double usual;
    private final Points corners = new Points(4);
    private final Map<Integer, Sums> cells = new TreeMap<>();

    /** {@code bounded} says whether the integrand's bounds are of use; if not, samples alone guide the search. */
    FineIntegral(Pieces pieces, Integrand integrand, boolean bounded, double usual) {
        this.pieces = pieces;
        this.integrand = integrand;
        this.bounded = bounded;
        this.usual = usual;
    }

    /** Searches the cells by their gaps, until what may still be hidden is a small share of the amounts in play. */
    Map<Integer, Sums> search(Gaps gaps, double total, double share) {
        int most = share < 0.02 ? MANY_PARTS : SOME_PARTS;
        List<Part> parts = begin(gaps, most);
        for (int level = 0; level < DEEPEST && !parts.isEmpty(); level++) {
            parts = halve(thin(
                    parts,
                    level < FIRST_LEVELS || most == MANY_PARTS
                            ? most
                            : level < 2 * FIRST_LEVELS ? most / 2 : most / 3));
            double found = 0;
            for (Sums sums : cells.values()) {
                found += Math.abs(sums.seen + sums.missed);
            }
            if (doubt(parts) <= share * Math.max(total, found)) {
                break;
            }
        }
        return cells;
    }

    private List<Part> begin(Gaps gaps, int most) {
        List<Part> suspects = new ArrayList<>();
        double sum = 0;
        for (int i = 0; i < gaps.count; i++) {
            sum += gaps.widths[i] * pieces.size(gaps.pieces[i]);
        }
        Draw draw = new Draw(sum, bounded ? 6 * most + gaps.count / 256 : most);
        for (int i = 0; i < gaps.count; i++) {
            int cell = gaps.pieces[i];
            double count = draw.next(gaps.widths[i] * pieces.size(cell));
            double gap = count == 0 || !pieces.takesPart(cell) ? 0 : bounded ? gap(cell, 0, 0, 1) : gaps.widths[i];
            if (gap > 0) {
                suspects.add(new Part(cell, 0, 0, 1, pieces.size(cell), gap, 0, count));
            }
        }
        List<Part> parts = new ArrayList<>();
        for (Part part : thin(suspects, most)) {
            double seen = pieces.seen(part.cell, integrand);
            Sums sums = new Sums();
            sums.seen = part.count * seen;
            sums.area = part.count * part.area;
            cells.put(part.cell, sums);
            parts.add(new Part(part.cell, 0, 0, 1, part.area, part.gap, seen, part.count));
        }
        return parts;
    }

    private static double doubt(List<Part> parts) {
        double sum = 0;
        for (Part part : parts) {
            sum += part.doubt();
        }
        return sum;
    }

    private static List<Part> thin(List<Part> parts, int most) {
        if (parts.size() <= most) {
            return parts;
        }
        Draw draw = new Draw(doubt(parts), most);
        List<Part> kept = new ArrayList<>();
        for (Part part : parts) {
            double count = part.count * draw.next(part.doubt());
            if (count > 0) {
                kept.add(new Part(part.cell, part.xi, part.eta, part.side, part.area, part.gap, part.sum, count));
            }
        }
        return kept;
    }

    /** Takes Gauss's rule on each of the smaller parts of each part, books the difference, and returns those still in doubt. */
    private List<Part> halve(List<Part> parts) {
        int n = pieces.parts();
        Points points = new Points(n * n * parts.size());
        double[] weights = new double[n * n * parts.size()];
        for (int i = 0; i < weights.length; i++) {
            Part part = parts.get(i / (n * n));
            double half = part.side / 2;
            double xi = part.xi + half * (i / n % 2 + (i % 2 == 0 ? GAUSS : 1 - GAUSS));
            double eta = part.eta + half * ((i / n % n < 2 ? 0 : 1) + (i % n < 2 ? GAUSS : 1 - GAUSS));
            weights[i] = (n == 4 ? half * half : half) / n * pieces.place(part.cell, xi, eta, points, i);
        }
        double[] values = integrand.at(points, weights.length);
        List<Part> smaller = new ArrayList<>();
        for (int index = 0; index < parts.size(); index++) {
            Part part = parts.get(index);
            int first = n * n * index;
            double sampledGap =
                    bounded ? 0 : Integrand.gap(Span.of(Arrays.copyOfRange(values, first, first + n * n)), usual);
            double half = part.side / 2;
            double whole = 0;
            for (int k = 0; k < n; k++) {
                double area = 0;
                double sum = 0;
                for (int i = first + n * k; i < first + n * k + n; i++) {
                    area += weights[i];
                    sum += weights[i] * values[i];
                }
                double xi = part.xi + (k % 2 == 0 ? 0 : half);
                double eta = part.eta + (k < 2 ? 0 : half);
                double gap = bounded ? gap(part.cell, xi, eta, half) : sampledGap;
                if (gap > 0) {
                    // A sample that hits something thin by chance overstates it, so that part above all must go on.
                    Span own = Span.of(Arrays.copyOfRange(values, first + n * k, first + n * k + n));
                    gap = (gap + 3 * (own.high() - own.low())) / 2;
                    smaller.add(new Part(part.cell, xi, eta, half, area, gap, sum, part.count));
                }
                whole += sum;
            }
            Objects.requireNonNull(cells.get(part.cell)).missed += part.count * (whole - part.sum);
        }
        return smaller;
    }

    private double gap(int cell, double xi, double eta, double side) {
        double[] box = BoxTree.emptyBox();
        for (int k = 0; k < pieces.parts(); k++) {
            pieces.place(cell, xi + (k % 2 == 0 ? 0 : side), eta + (k < 2 ? 0 : side), corners, k);
            BoxTree.include(box, 0, corners.x()[k], corners.y()[k]);
        }
        // A jump along the cell's edge is not in the cell.
        double insetX = INSET * (box[2] - box[0]);
        double insetY = INSET * (box[3] - box[1]);
        return integrand.gap(box[0] + insetX, box[1] + insetY, box[2] - insetX, box[3] - insetY, usual);
    }
}
