package io.subscale.solver.multifrontal;

import static io.subscale.solver.multifrontal.Heights.DIRECTIONS;
import static io.subscale.solver.multifrontal.Heights.STRIDE;

import io.subscale.api.solver.SparsePattern;

/**
 * Replaces the heights of a subdomain by distances in its graph. They follow the mesh where straight lines do not: in
 * thin, curved or skewed layers, and among coincident points.
 */
final class GraphHeights {
    private static final int UNSEEN = -1;

    private final int[] rowStart;
    private final int[] columns;
    private final int[] table;
    private final int[] order;
    private final int[] position;
    private final int[] queue;

    /** The queue is scratch memory, of which a subdomain uses only its own positions. */
    GraphHeights(SparsePattern pattern, Heights heights, int[] order, int[] position, int[] queue) {
        this.rowStart = pattern.rowStart();
        this.columns = pattern.columns();
        this.table = heights.table;
        this.order = order;
        this.position = position;
        this.queue = queue;
    }

    /** Measures from three far-apart unknowns, in place of every direction but one. */
    void replace(int from, int to, int keptDirection) {
        int first = (keptDirection + 1) % DIRECTIONS;
        int second = (keptDirection + 2) % DIRECTIONS;
        int third = (keptDirection + 3) % DIRECTIONS;
        int end = measure(from, to, order[from], first);
        int oppositeEnd = measure(from, to, end, first);
        measure(from, to, oppositeEnd, second);
        measure(from, to, farthestFromBoth(from, to, first, second), third);
    }

    private int farthestFromBoth(int from, int to, int first, int second) {
        int farthest = order[from];
        int greatest = 0;
        for (int at = from; at < to; at++) {
            int distance = Math.min(table[order[at] * STRIDE + first], table[order[at] * STRIDE + second]);
            if (distance > greatest) {
                greatest = distance;
                farthest = order[at];
            }
        }
        return farthest;
    }

    /** Searches breadth first, stacking the components one above another, and returns the last unknown reached. */
    private int measure(int from, int to, int source, int direction) {
        for (int at = from; at < to; at++) {
            table[order[at] * STRIDE + direction] = UNSEEN;
        }
        table[source * STRIDE + direction] = 0;
        queue[from] = source;
        int tail = from + 1;
        int unseen = from;
        for (int head = from; head < to; head++) {
            if (head == tail) {
                while (table[order[unseen] * STRIDE + direction] != UNSEEN) {
                    unseen++;
                }
                table[order[unseen] * STRIDE + direction] = table[queue[head - 1] * STRIDE + direction] + 1;
                queue[tail++] = order[unseen];
            }
            tail = visit(queue[head], direction, tail);
        }
        return queue[to - 1];
    }

    private int visit(int unknown, int direction, int queueEnd) {
        int tail = queueEnd;
        int distance = table[unknown * STRIDE + direction];
        int reach = distance;
        for (int entry = rowStart[unknown]; entry < rowStart[unknown + 1]; entry++) {
            int neighbour = columns[entry];
            if (position[neighbour] == Dissection.UNPLACED) {
                int at = neighbour * STRIDE + direction;
                if (table[at] == UNSEEN) {
                    table[at] = distance + 1;
                    queue[tail++] = neighbour;
                }
                reach = Math.max(reach, table[at]);
            }
        }
        table[unknown * STRIDE + DIRECTIONS + direction] = reach;
        return tail;
    }
}
