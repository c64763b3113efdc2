package io.subscale.engine.space;

import io.subscale.api.mesh.CellShape;
import io.subscale.api.solver.SparsePattern;
import io.subscale.library.parallel.Parallel;
import java.util.Arrays;

/** Finds which nodes share a cell, or if asked lie in cells that share a side. */
public final class Sparsity {
    /** Rows up to this length are sorted as they are gathered. */
    private static final int SHORT_ROW = 96;

    private final Space space;
    private final boolean neighbours;

    /** The cells around node i are {@code cells[start[i]]} up to {@code cells[start[i + 1]]}. */
    private final int[] start;

    private final int[] cells;

    private Sparsity(Space space, boolean neighbours) {
        this.space = space;
        this.neighbours = neighbours;
        start = new int[space.size() + 2];
        int cellCount = space.mesh().cellCount();
        for (int cell = 0; cell < cellCount; cell++) {
            count(cell);
        }
        accumulate(start);
        cells = new int[start[start.length - 1]];
        for (int cell = 0; cell < cellCount; cell++) {
            enter(cell);
        }
    }

    public static SparsePattern of(Space space, boolean neighbours) {
        return space.size() == space.mesh().vertexCount()
                        && space.mesh().cellCount(CellShape.QUADRILATERAL) == 0
                        && !neighbours
                ? EdgeGraph.of(space)
                : ofAnyCells(space, neighbours);
    }

    static SparsePattern ofAnyCells(Space space, boolean neighbours) {
        Sparsity sparsity = new Sparsity(space, neighbours);
        int[] rowStart = new int[space.size() + 1];
        int[][] pieces = new int[Parallel.rangeCount(space.size())][];
        Parallel.ranges(
                space.size(), (from, to) -> pieces[Parallel.rangeIndex(from)] = sparsity.rows(from, to, rowStart));
        accumulate(rowStart);
        int[] columns = new int[rowStart[space.size()]];
        Parallel.ranges(
                space.size(),
                (from, to) -> System.arraycopy(
                        pieces[Parallel.rangeIndex(from)], 0, columns, rowStart[from], rowStart[to] - rowStart[from]));
        return new SparsePattern(rowStart, columns, space.x(), space.y());
    }

    private void count(int cell) {
        int reached = 1 + (neighbours ? space.mesh().cornerCount(cell) : 0);
        for (int k = space.nodeCount(cell) - 1; k >= 0; k--) {
            start[space.node(cell, k) + 2] += reached;
        }
    }

    private void enter(int cell) {
        enter(cell, cell);
        for (int side = 0; neighbours && side < space.mesh().cornerCount(cell); side++) {
            int other = space.mesh().neighbour(cell, side);
            enter(cell, other < 0 ? cell : other);
        }
    }

    private void enter(int cell, int reached) {
        for (int k = space.nodeCount(cell) - 1; k >= 0; k--) {
            cells[start[space.node(cell, k) + 1]++] = reached;
        }
    }

    private static void accumulate(int[] counts) {
        for (int i = 1; i < counts.length; i++) {
            counts[i] = Math.addExact(counts[i], counts[i - 1]);
        }
    }

    /** The columns of some rows, one row after another; the length of row i goes to {@code lengths[i + 1]}. */
    private int[] rows(int from, int to, int[] lengths) {
        int mostNodes = space.elements().mostNodes();
        int[] columns = new int[(start[to] - start[from]) * (mostNodes - 2) + 2 * (to - from) + SHORT_ROW];
        int used = 0;
        for (int row = from; row < to; row++) {
            int most = (start[row + 1] - start[row]) * mostNodes;
            if (used + most > columns.length) {
                columns = Arrays.copyOf(columns, used + most + columns.length / 2);
            }
            int end = most <= SHORT_ROW ? shortRow(row, columns, used) : longRow(row, columns, used);
            lengths[row + 1] = end - used;
            used = end;
        }
        return columns;
    }

    private int shortRow(int row, int[] columns, int first) {
        int end = first;
        columns[end++] = row;
        for (int i = start[row]; i < start[row + 1]; i++) {
            int cell = cells[i];
            for (int k = space.nodeCount(cell) - 1; k >= 0; k--) {
                int node = space.node(cell, k);
                end = node == row ? end : insert(node, columns, first, end);
            }
        }
        return end;
    }

    private static int insert(int node, int[] columns, int first, int end) {
        int at = end;
        while (at > first && columns[at - 1] > node) {
            at--;
        }
        if (at > first && columns[at - 1] == node) {
            return end;
        }
        for (int i = end; i > at; i--) {
            columns[i] = columns[i - 1];
        }
        columns[at] = node;
        return end + 1;
    }

    private int longRow(int row, int[] columns, int first) {
        int listed = first;
        for (int i = start[row]; i < start[row + 1]; i++) {
            for (int k = 0; k < space.nodeCount(cells[i]); k++) {
                columns[listed++] = space.node(cells[i], k);
            }
        }
        Arrays.sort(columns, first, listed);
        int end = first + 1;
        for (int i = end; i < listed; i++) {
            if (columns[i] != columns[end - 1]) {
                columns[end++] = columns[i];
            }
        }
        return end;
    }
}
