package io.subscale.solver.banded;

import io.subscale.api.solver.SparsePattern;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A numbering of the unknowns, and how far from the diagonal it leaves the entries. */
final class Band {
    private final int[] position;
    private final int halfWidth;

    private Band(SparsePattern pattern, int[] position) {
        this.position = position;
        int farthest = 0;
        for (int row = 0; row < position.length; row++) {
            for (int entry = pattern.rowStart()[row]; entry < pattern.rowStart()[row + 1]; entry++) {
                farthest = Math.max(farthest, position[row] - position[pattern.columns()[entry]]);
            }
        }
        this.halfWidth = farthest;
    }

    /** The better of the given numbering and that of Cuthill and McKee. Reversing the latter would not narrow it. */
    static Band narrowest(SparsePattern pattern) {
        Band given = new Band(pattern, IntStream.range(0, pattern.size()).toArray());
        Band reordered = new Band(pattern, cuthillMcKee(pattern));
        return reordered.halfWidth < given.halfWidth ? reordered : given;
    }

    int position(int unknown) {
        return position[unknown];
    }

    int halfWidth() {
        return halfWidth;
    }

    /** LAPACK's storage has the band, and half of it again for the fill of row exchanges. */
    int storedRows() {
        return 3 * halfWidth + 1;
    }

    private static int[] cuthillMcKee(SparsePattern pattern) {
        int[] position = new int[pattern.size()];
        Arrays.fill(position, -1);
        int[] order = new int[position.length];
        int numbered = 0;
        for (int unknown = 0; unknown < position.length; unknown++) {
            if (position[unknown] < 0) {
                // Each search ends far from its start, so two trial searches find an end of the component.
                int end = number(pattern, unknown, numbered, order, position);
                for (int trial = 0; trial < 2; trial++) {
                    for (int at = numbered; at < end; at++) {
                        position[order[at]] = -1;
                    }
                    number(pattern, order[end - 1], numbered, order, position);
                }
                numbered = end;
            }
        }
        return position;
    }

    /** Numbers a component breadth first, neighbours by rising degree, and returns the next free number. */
    private static int number(SparsePattern pattern, int source, int first, int[] order, int[] position) {
        order[first] = source;
        position[source] = first;
        int tail = first + 1;
        for (int head = first; head < tail; head++) {
            int siblings = tail;
            for (int entry = pattern.rowStart()[order[head]]; entry < pattern.rowStart()[order[head] + 1]; entry++) {
                int neighbour = pattern.columns()[entry];
                if (position[neighbour] < 0) {
                    int at = tail++;
                    for (; at > siblings && degree(pattern, order[at - 1]) > degree(pattern, neighbour); at--) {
                        order[at] = order[at - 1];
                        position[order[at]] = at;
                    }
                    order[at] = neighbour;
                    position[neighbour] = at;
                }
            }
        }
        return tail;
    }

    private static int degree(SparsePattern pattern, int unknown) {
        return pattern.rowStart()[unknown + 1] - pattern.rowStart()[unknown];
    }
}
