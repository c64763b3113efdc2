package io.subscale.limiter.afc;

import io.subscale.api.solver.SparsePattern;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The nodes and the edges between them along which fluxes pass: the entries of the pattern. */
final class Graph {
    private static final int NODES_PER_TASK = 8192;

    final SparsePattern pattern;
    final int size;
    final int[] start;
    final int[] neighbour;

    /** For entry (i, j) the entry (j, i). */
    final int[] mirror;

    final int[] diagonal;
    final int[] fixedNodes;
    final boolean[] fixed;

    Graph(SparsePattern pattern, int[] fixedNodes) {
        this.pattern = pattern;
        this.fixedNodes = fixedNodes;
        size = pattern.size();
        start = pattern.rowStart();
        neighbour = pattern.columns();
        mirror = new int[neighbour.length];
        // Rows are visited in order, and so is each row's list of the rows that have it as a column.
        int[] next = Arrays.copyOf(start, size);
        diagonal = new int[size];
        for (int node = 0; node < size; node++) {
            for (int entry = start[node]; entry < start[node + 1]; entry++) {
                mirror[entry] = next[neighbour[entry]]++;
                diagonal[node] = neighbour[entry] == node ? entry : diagonal[node];
            }
        }
        fixed = new boolean[size];
        for (int node : fixedNodes) {
            fixed[node] = true;
        }
    }

    /** Work on the nodes {@code from <= i < to}. */
    @FunctionalInterface
    interface Task {
        void run(int from, int to);
    }

    /** Covers the nodes with ranges, on all cores. The work on one node must not read what that on another writes. */
    void inRanges(Task body) {
        inRanges(size, body);
    }

    static void inRanges(int size, Task body) {
        IntStream.range(0, (size + NODES_PER_TASK - 1) / NODES_PER_TASK)
                .parallel()
                .forEach(task -> body.run(task * NODES_PER_TASK, Math.min(size, (task + 1) * NODES_PER_TASK)));
    }

    /** As {@link #inRanges}, node by node. */
    void forEachNode(IntConsumer body) {
        inRanges((from, to) -> {
            for (int node = from; node < to; node++) {
                body.accept(node);
            }
        });
    }

    double rowNorm(int node, double[] matrix) {
        double sum = 0;
        for (int entry = start[node]; entry < start[node + 1] && matrix.length > 0; entry++) {
            sum += Math.abs(matrix[entry]);
        }
        return sum;
    }

    double rowSum(int node, double[] matrix) {
        double sum = 0;
        for (int entry = start[node]; entry < start[node + 1] && matrix.length > 0; entry++) {
            sum += matrix[entry];
        }
        return sum;
    }
}
