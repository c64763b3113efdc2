package io.subscale.solver.multifrontal;

import io.subscale.api.solver.SparsePattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;

/** Patterns and matrices for the tests. */
final class Graphs {
    private Graphs() {}

    interface Entries {
        double at(int row, int column);
    }

    /** Squares cut by the rising diagonal, with the points at whole numbers. */
    static SparsePattern triangles(int width, int height) {
        return grid(width, height, false, (x, y) -> x, (x, y) -> y);
    }

    static SparsePattern grid(
            int width, int height, boolean quadrilaterals, DoubleBinaryOperator toX, DoubleBinaryOperator toY) {
        List<int[]> edges = new ArrayList<>();
        double[] x = new double[width * height];
        double[] y = new double[width * height];
        for (int j = 0, at = 0; j < height; j++) {
            for (int i = 0; i < width; i++, at++) {
                x[at] = toX.applyAsDouble(i, j);
                y[at] = toY.applyAsDouble(i, j);
                edges.add(new int[] {at, i > 0 ? at - 1 : at});
                edges.add(new int[] {at, j > 0 ? at - width : at});
                if (i > 0 && j > 0) {
                    edges.add(new int[] {at, at - width - 1});
                    edges.add(new int[] {at - 1, quadrilaterals ? at - width : at});
                }
            }
        }
        return of(edges, x, y);
    }

    /** Any graph at all, whose points, many of them coincident, say nothing about it. */
    static SparsePattern random(int size, int edgeCount, Random random) {
        List<int[]> edges = new ArrayList<>();
        for (int edge = 0; edge < edgeCount; edge++) {
            edges.add(new int[] {random.nextInt(size), random.nextInt(size)});
        }
        return of(
                edges,
                random.ints(size, 0, 3).asDoubleStream().toArray(),
                random.ints(size, 0, 3).asDoubleStream().toArray());
    }

    static SparsePattern of(List<int[]> edges, double[] x, double[] y) {
        List<TreeSet<Integer>> rows = new ArrayList<>();
        for (int row = 0; row < x.length; row++) {
            rows.add(new TreeSet<>(List.of(row)));
        }
        for (int[] edge : edges) {
            rows.get(edge[0]).add(edge[1]);
            rows.get(edge[1]).add(edge[0]);
        }
        int[] rowStart = new int[x.length + 1];
        for (int row = 0; row < x.length; row++) {
            rowStart[row + 1] = rowStart[row] + rows.get(row).size();
        }
        return new SparsePattern(
                rowStart,
                rows.stream().flatMap(TreeSet::stream).mapToInt(i -> i).toArray(),
                x,
                y);
    }

    static double[] values(SparsePattern pattern, Entries entries) {
        double[] values = new double[pattern.entries()];
        for (int row = 0; row < pattern.size(); row++) {
            for (int entry = pattern.rowStart()[row]; entry < pattern.rowStart()[row + 1]; entry++) {
                values[entry] = entries.at(row, pattern.columns()[entry]);
            }
        }
        return values;
    }

    /** The graph's Laplacian, plus a skew part for advection and a reaction on the diagonal. */
    static double[] transport(SparsePattern pattern, double advection, double reaction) {
        int[] rowStart = pattern.rowStart();
        return values(
                pattern,
                (row, column) -> row == column
                        ? rowStart[row + 1] - rowStart[row] - 1 + reaction
                        : -1 + advection * Integer.signum(column - row));
    }

    static double[] times(SparsePattern pattern, double[] values, double[] vector) {
        double[] product = new double[vector.length];
        for (int row = 0; row < product.length; row++) {
            product[row] = pattern.rowTimes(row, values, vector);
        }
        return product;
    }
}
