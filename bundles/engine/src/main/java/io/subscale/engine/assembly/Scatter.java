package io.subscale.engine.assembly;

import io.subscale.api.solver.SparsePattern;
import io.subscale.engine.space.Strips;

/** Where the terms of a block's cells go in the global arrays, as far as one strip owns their rows. */
final class Scatter {
    private static final int FOREIGN = -1;
    private static final int LONG_ROW = 64;

    private final int[][] rows;
    private final int[][][] entries;
    private int count;

    Scatter(int nodes, int width) {
        rows = new int[nodes][width];
        entries = new int[nodes][nodes][width];
    }

    void find(Block block, SparsePattern pattern, Strips strips, int strip) {
        count = block.count;
        int n = rows.length;
        for (int i = 0; i < n; i++) {
            own(block.nodes[i], strips, strip, rows[i]);
            // A last group that overlaps the one before it only finds some entries twice.
            for (int j = 0; j < n; j += 3) {
                findThree(pattern, rows[i], block.nodes, Math.min(j, n - 3), entries[i]);
            }
        }
    }

    private void own(int[] nodes, Strips strips, int strip, int[] into) {
        for (int c = 0; c < count; c++) {
            into[c] = strips.owner(nodes[c]) == strip ? nodes[c] : FOREIGN;
        }
    }

    /**
     * Finds where rows have the columns of three nodes. In a short row, counting the smaller columns is several times faster
     * than searching, whose branches cannot be predicted.
     */
    private void findThree(SparsePattern pattern, int[] row, int[][] nodes, int j, int[][] into) {
        int[] starts = pattern.rowStart();
        int[] columns = pattern.columns();
        for (int c = 0; c < count; c++) {
            int start = row[c] == FOREIGN ? FOREIGN : starts[row[c]];
            int end = row[c] == FOREIGN ? FOREIGN : starts[row[c] + 1];
            int a = nodes[j][c];
            int b = nodes[j + 1][c];
            int d = nodes[j + 2][c];
            int first = start;
            int second = start;
            int third = start;
            if (end - start > LONG_ROW) {
                first = pattern.find(row[c], a);
                second = pattern.find(row[c], b);
                third = pattern.find(row[c], d);
            } else {
                for (int entry = start; entry < end; entry++) {
                    int column = columns[entry];
                    first += (column - a) >>> 31;
                    second += (column - b) >>> 31;
                    third += (column - d) >>> 31;
                }
            }
            into[j][c] = first;
            into[j + 1][c] = second;
            into[j + 2][c] = third;
        }
    }

    /** Adds to a matrix, unless that is empty. */
    void addMatrix(double[][][] local, double[] matrix) {
        for (int i = 0; i < rows.length && matrix.length > 0; i++) {
            int j = 0;
            for (; j + 3 <= rows.length; j += 3) {
                addThree(local[i], entries[i], j, matrix);
            }
            for (; j < rows.length; j++) {
                add(local[i][j], entries[i][j], matrix);
            }
        }
    }

    /** The entries of one row are neighbours in memory, and are foreign all together. */
    private void addThree(double[][] local, int[][] places, int j, double[] matrix) {
        int[] first = places[j];
        int[] second = places[j + 1];
        int[] third = places[j + 2];
        double[] a = local[j];
        double[] b = local[j + 1];
        double[] d = local[j + 2];
        for (int c = 0; c < count; c++) {
            if (first[c] >= 0) {
                matrix[first[c]] += a[c];
                matrix[second[c]] += b[c];
                matrix[third[c]] += d[c];
            }
        }
    }

    /** Adds to a vector, unless that is empty. */
    void addVector(double[][] local, double[] vector) {
        for (int i = 0; i < rows.length && vector.length > 0; i++) {
            add(local[i], rows[i], vector);
        }
    }

    /** Adds shares of the nodes, less their mean over the cell, as fluxes between the nodes; unless those are empty. */
    void addFluxes(double[][] shares, double[] scratch, double[] fluxes) {
        int n = rows.length;
        for (int i = 0; i < n && fluxes.length > 0; i++) {
            for (int j = 0; j < n; j++) {
                Lanes.combine(count, scratch, 1.0 / n, shares[i], -1.0 / n, shares[j]);
                add(scratch, entries[i][j], fluxes);
            }
        }
    }

    private void add(double[] local, int[] places, double[] global) {
        for (int c = 0; c < count; c++) {
            int place = places[c];
            if (place >= 0) {
                global[place] += local[c];
            }
        }
    }
}
