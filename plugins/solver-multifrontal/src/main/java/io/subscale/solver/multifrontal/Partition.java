package io.subscale.solver.multifrontal;

import static io.subscale.solver.multifrontal.Heights.DIRECTIONS;
import static io.subscale.solver.multifrontal.Heights.STRIDE;

import io.subscale.api.solver.SparsePattern;

/** Rearranges a subdomain into the unknowns below a cut, those above it, and a minimal separator between them. */
final class Partition {
    /** The position of an unknown while it is a candidate for the separator. */
    private static final int CANDIDATE = -2;

    private final int[] rowStart;
    private final int[] columns;
    private final int[] table;
    private final int[] order;
    private final int[] position;
    private final int[] scratch;

    /** A subdomain uses only its own positions of the scratch array. */
    Partition(SparsePattern pattern, Heights heights, int[] order, int[] position, int[] scratch) {
        this.rowStart = pattern.rowStart();
        this.columns = pattern.columns();
        this.table = heights.table;
        this.order = order;
        this.position = position;
        this.scratch = scratch;
    }

    /** Gives the front its pivots and its children. */
    void split(Front front, int direction, int level) {
        int below = front.start;
        int above = front.start;
        int candidates = front.end;
        for (int at = front.start; at < front.end; at++) {
            int unknown = order[at];
            if (table[unknown * STRIDE + direction] > level) {
                scratch[above++] = unknown;
            } else if (table[unknown * STRIDE + DIRECTIONS + direction] > level
                    && touches(unknown, direction, level, true)) {
                scratch[--candidates] = unknown;
                position[unknown] = CANDIDATE;
            } else {
                order[below++] = unknown;
            }
        }
        System.arraycopy(scratch, front.start, order, below, above - front.start);
        front.firstPivot = thin(candidates, front.end, below + above - front.start, direction, level);
        front.left = new Front(front.start, below);
        front.right = new Front(below, front.firstPivot);
    }

    /** Places the candidates: above the cut those that touch nothing below it, the others last. Returns where those begin. */
    private int thin(int from, int to, int aboveEnd, int direction, int level) {
        int spared = aboveEnd;
        int kept = to;
        for (int at = from; at < to; at++) {
            int unknown = scratch[at];
            order[touches(unknown, direction, level, false) ? --kept : spared++] = unknown;
        }
        for (int at = aboveEnd; at < spared; at++) {
            position[order[at]] = Dissection.UNPLACED;
        }
        return kept;
    }

    private boolean touches(int unknown, int direction, int level, boolean above) {
        for (int entry = rowStart[unknown]; entry < rowStart[unknown + 1]; entry++) {
            int neighbour = columns[entry];
            if (position[neighbour] == Dissection.UNPLACED
                    && (table[neighbour * STRIDE + direction] > level) == above) {
                return true;
            }
        }
        return false;
    }
}
