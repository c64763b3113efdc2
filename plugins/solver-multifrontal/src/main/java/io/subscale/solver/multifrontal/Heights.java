package io.subscale.solver.multifrontal;

import io.subscale.api.solver.SparsePattern;
import io.subscale.library.parallel.Parallel;

/**
 * Four height functions on the unknowns, and for each the reach of an unknown: the greatest height among it and its
 * neighbours. At any level, the unknowns with {@code height <= level < reach} separate the lower ones from the higher,
 * so cuts can be compared without a look at the graph. The heights begin as x, y, x + y and x - y.
 */
final class Heights {
    static final int DIRECTIONS = 4;

    /** Each unknown has its heights and then its reaches side by side, in half a cache line. */
    static final int STRIDE = 2 * DIRECTIONS;

    /** The range of a coordinate, which leaves room for sums and their differences. */
    private static final double RANGE = 1 << 29;

    private static final int CHUNK = 1 << 13;
    private static final int SAMPLED_ROWS = 1000;

    final int[] table;
    private final SparsePattern pattern;

    Heights(SparsePattern pattern) {
        this.pattern = pattern;
        int size = pattern.size();
        this.table = new int[Math.multiplyExact(size, STRIDE)];
        Axis x = axis(pattern.x());
        Axis y = axis(pattern.y());
        // Measured in typical edges, the diagonals follow those of a stretched grid.
        double scale = RANGE / Math.max(1, Math.max(x.extent / x.edge, y.extent / y.edge));
        int chunks = (size + CHUNK - 1) / CHUNK;
        Parallel.parts(chunks, chunk -> project(chunk * CHUNK, Math.min(size, (chunk + 1) * CHUNK), x, y, scale));
        Parallel.parts(chunks, chunk -> {
            for (int unknown = chunk * CHUNK; unknown < Math.min(size, (chunk + 1) * CHUNK); unknown++) {
                findReaches(unknown);
            }
        });
    }

    int height(int unknown, int direction) {
        return table[unknown * STRIDE + direction];
    }

    private record Axis(double least, double extent, double edge) {}

    private Axis axis(double[] coordinate) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (double value : coordinate) {
            least = value < least ? value : least;
            greatest = value > greatest ? value : greatest;
        }
        // The geometric mean, since edges on a graded mesh differ by orders of magnitude.
        double logarithms = 0;
        int count = 0;
        for (int row = 0; row < coordinate.length; row += 1 + coordinate.length / SAMPLED_ROWS) {
            double longest = 0;
            for (int entry = pattern.rowStart()[row]; entry < pattern.rowStart()[row + 1]; entry++) {
                longest = Math.max(longest, Math.abs(coordinate[pattern.columns()[entry]] - coordinate[row]));
            }
            if (longest > 0) {
                logarithms += StrictMath.log(longest);
                count++;
            }
        }
        return new Axis(least, greatest - least, count == 0 ? 1 : StrictMath.exp(logarithms / count));
    }

    private void project(int from, int to, Axis xAxis, Axis yAxis, double scale) {
        double xScale = scale / xAxis.edge;
        double yScale = scale / yAxis.edge;
        for (int unknown = from; unknown < to; unknown++) {
            int x = (int) ((pattern.x()[unknown] - xAxis.least) * xScale);
            int y = (int) ((pattern.y()[unknown] - yAxis.least) * yScale);
            int at = unknown * STRIDE;
            table[at] = x;
            table[at + 1] = y;
            table[at + 2] = x + y;
            table[at + 3] = x - y;
        }
    }

    private void findReaches(int unknown) {
        int[] columns = pattern.columns();
        int at = unknown * STRIDE;
        int first = table[at], second = table[at + 1], third = table[at + 2], fourth = table[at + 3];
        for (int entry = pattern.rowStart()[unknown]; entry < pattern.rowStart()[unknown + 1]; entry++) {
            int neighbour = columns[entry] * STRIDE;
            first = Math.max(first, table[neighbour]);
            second = Math.max(second, table[neighbour + 1]);
            third = Math.max(third, table[neighbour + 2]);
            fourth = Math.max(fourth, table[neighbour + 3]);
        }
        table[at + DIRECTIONS] = first;
        table[at + DIRECTIONS + 1] = second;
        table[at + DIRECTIONS + 2] = third;
        table[at + DIRECTIONS + 3] = fourth;
    }
}
