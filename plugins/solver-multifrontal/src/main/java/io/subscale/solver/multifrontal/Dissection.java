package io.subscale.solver.multifrontal;

import io.subscale.api.solver.SparsePattern;
import io.subscale.library.parallel.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Nested dissection: splits the unknowns by a small separator, orders the separator last, and does the same on both
 * sides. A subdomain touches only itself and the separators above it, so threads need no locks.
 */
final class Dissection {
    /** The position of an unknown that is in no separator or leaf yet. */
    static final int UNPLACED = -1;

    /** Smaller leaves save a little fill, but cost more in bookkeeping. */
    private static final int LEAF = 16;

    /** A cut that costs more than this, by {@link CutSearch#search}, shows that the heights do not follow the mesh. */
    private static final double POOR_CUT = 1.15;

    private static final int LEAST_TO_REMEASURE = 64;

    private final int[] order;
    private final int[] position;
    private final Heights heights;
    private final GraphHeights graphHeights;
    private final Partition partition;

    /** A subdomain yet to be split, and the cost of a cut that is good enough there. */
    private record Part(Front front, double tolerated) {}

    Dissection(SparsePattern pattern) {
        order = new int[pattern.size()];
        Arrays.setAll(order, unknown -> unknown);
        position = new int[pattern.size()];
        Arrays.fill(position, UNPLACED);
        int[] scratch = new int[pattern.size()];
        heights = new Heights(pattern);
        graphHeights = new GraphHeights(pattern, heights, order, position, scratch);
        partition = new Partition(pattern, heights, order, position, scratch);
    }

    /** The unknown at each position. */
    int[] order() {
        return order;
    }

    /** The position of each unknown. */
    int[] position() {
        return position;
    }

    /** Orders the unknowns and returns the root of their tree. */
    Front dissect() {
        Front root = new Front(0, order.length);
        int subtreeLimit = Schedule.subtreeLimit(order.length);
        List<Part> parts = List.of(new Part(root, POOR_CUT));
        while (!parts.isEmpty()) {
            List<Part> level = parts;
            List<List<Part>> deferred = new ArrayList<>();
            level.forEach(part -> deferred.add(new ArrayList<>()));
            Parallel.parts(level.size(), index -> advance(level.get(index), subtreeLimit, deferred.get(index)));
            parts = new ArrayList<>();
            deferred.forEach(parts::addAll);
        }
        return root;
    }

    /** Splits a large part once, leaving its sides to be shared among threads, and a small part down to its leaves. */
    private void advance(Part part, int subtreeLimit, List<Part> pending) {
        CutSearch search = new CutSearch(heights, order);
        split(part, search, pending);
        while (part.front.unknowns() <= subtreeLimit && !pending.isEmpty()) {
            split(pending.remove(pending.size() - 1), search, pending);
        }
    }

    private void split(Part part, CutSearch search, List<Part> pending) {
        Front front = part.front;
        double tolerated = part.tolerated;
        double cost = front.unknowns() > LEAF ? search.search(front.start, front.end) : Double.POSITIVE_INFINITY;
        if (cost > tolerated && front.unknowns() >= LEAST_TO_REMEASURE) {
            graphHeights.replace(front.start, front.end, search.direction());
            cost = search.search(front.start, front.end);
            // If the graph has no better cut, do not pay for the same lesson at every level below.
            tolerated = Math.max(POOR_CUT, Math.min(1.1 * cost, 2 * POOR_CUT));
        }
        if (cost < Double.POSITIVE_INFINITY) {
            partition.split(front, search.direction(), search.level());
        }
        for (int at = front.firstPivot; at < front.end; at++) {
            position[order[at]] = at;
        }
        if (front.left != null && front.right != null) {
            pending.add(new Part(front.right, tolerated));
            pending.add(new Part(front.left, tolerated));
        }
    }
}
