package io.subscale.testkit;

import io.subscale.api.solver.SparsePattern;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Upwind advection and diffusion on grids, in the form that the engine hands over: rows scaled, and a fixed unknown left
 * in as a unit row and column. The matrices are diagonally dominant, so that iterative solvers converge too.
 */
final class SampleSystem {
    private final SparsePattern pattern;

    /** So many unconnected grids, side by side. */
    SampleSystem(int columns, int rows, int pieces) {
        int size = columns * rows * pieces;
        double[] x = new double[size];
        double[] y = new double[size];
        for (int i = 0; i < size; i++) {
            int piece = i / (columns * rows);
            int row = i / columns % rows;
            x[i] = i % columns + piece * (columns + 1);
            y[i] = row;
        }
        int[] rowStart = new int[size + 1];
        IntStream.Builder entries = IntStream.builder();
        for (int i = 0; i < size; i++) {
            rowStart[i + 1] = rowStart[i];
            for (int j = Math.max(0, i - columns - 1); j < Math.min(size, i + columns + 2); j++) {
                if (Math.abs(x[i] - x[j]) <= 1 && Math.abs(y[i] - y[j]) <= 1) {
                    entries.add(j);
                    rowStart[i + 1]++;
                }
            }
        }
        pattern = new SparsePattern(rowStart, entries.build().toArray(), x, y);
    }

    SparsePattern pattern() {
        return pattern;
    }

    double[] matrix(double peclet) {
        double[] values = new double[pattern.entries()];
        for (int row = 0; row < pattern.size(); row++) {
            for (int entry = pattern.rowStart()[row]; entry < pattern.rowStart()[row + 1]; entry++) {
                int column = pattern.columns()[entry];
                double upstream = pattern.x()[column] < pattern.x()[row] ? peclet : 0;
                double coupling = isFixed(row) || isFixed(column) ? 0 : -(1 + upstream) / (8.5 + 3 * peclet);
                values[entry] = column == row ? 1 : coupling;
            }
        }
        return values;
    }

    private static boolean isFixed(int unknown) {
        return unknown % 17 == 5;
    }

    double[] vector(int seed, double scale) {
        return new Random(seed).doubles(pattern.size(), -scale, scale).toArray();
    }

    /** {@code |b - A x| / |b|}. */
    double residual(double[] values, double[] b, double[] x) {
        double[] rest = new double[b.length];
        Arrays.setAll(rest, row -> b[row] - pattern.rowTimes(row, values, x));
        return norm(rest) / norm(b);
    }

    private static double norm(double[] vector) {
        return Math.sqrt(Arrays.stream(vector).map(value -> value * value).sum());
    }
}
