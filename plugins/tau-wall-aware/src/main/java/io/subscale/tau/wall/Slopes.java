package io.subscale.tau.wall;

import java.util.Arrays;

/** The slopes of some balances as a sparse matrix, with a row for each balance and a column for each cell. */
final class Slopes {
    final Balance[] rows;

    /** Where each column starts in {@link #rowOf} and {@link #slopeOf}. Its rows ascend. */
    final int[] starts;

    final int[] rowOf;
    final double[] slopeOf;

    Slopes(Balance[] rows, int cells) {
        this.rows = rows;
        starts = new int[cells + 1];
        for (Balance row : rows) {
            count(row.cells());
        }
        for (int cell = 0; cell < cells; cell++) {
            starts[cell + 1] += starts[cell];
        }
        rowOf = new int[starts[cells]];
        slopeOf = new double[rowOf.length];
        int[] next = Arrays.copyOf(starts, cells);
        for (int row = 0; row < rows.length; row++) {
            enter(row, rows[row].cells(), rows[row].slopes(), next);
        }
    }

    private void count(int[] cells) {
        for (int cell : cells) {
            starts[cell + 1]++;
        }
    }

    private void enter(int row, int[] cells, double[] slopes, int[] next) {
        for (int k = 0; k < cells.length; k++) {
            rowOf[next[cells[k]]] = row;
            slopeOf[next[cells[k]]++] = slopes[k];
        }
    }

    /** The same in breadth-first order, which keeps the envelope about as narrow as the band of cells. */
    Slopes alongTheWalls() {
        Balance[] ordered = new Balance[rows.length];
        boolean[] taken = new boolean[rows.length];
        boolean[] crossed = new boolean[starts.length];
        for (int seed = 0, count = 0, next = 0; seed < rows.length; seed++) {
            if (!taken[seed]) {
                taken[seed] = true;
                ordered[count++] = rows[seed];
            }
            for (; next < count; next++) {
                count = takeNeighbours(ordered[next], crossed, taken, ordered, count);
            }
        }
        return new Slopes(ordered, starts.length - 1);
    }

    private int takeNeighbours(Balance of, boolean[] crossed, boolean[] taken, Balance[] ordered, int before) {
        int count = before;
        for (int cell : of.cells()) {
            for (int entry = starts[cell]; !crossed[cell] && entry < starts[cell + 1]; entry++) {
                if (!taken[rowOf[entry]]) {
                    taken[rowOf[entry]] = true;
                    ordered[count++] = rows[rowOf[entry]];
                }
            }
            crossed[cell] = true;
        }
        return count;
    }

    /** The first row that shares a cell with a row. */
    int firstNeighbour(int row) {
        int first = row;
        for (int cell : rows[row].cells()) {
            first = Math.min(first, rowOf[starts[cell]]);
        }
        return first;
    }

    double rowTimes(int row, double[] x) {
        int[] cells = rows[row].cells();
        double[] slopes = rows[row].slopes();
        double sum = 0;
        for (int k = 0; k < cells.length; k++) {
            sum += slopes[k] * x[cells[k]];
        }
        return sum;
    }

    double columnTimes(int cell, double[] y) {
        double sum = 0;
        for (int entry = starts[cell]; entry < starts[cell + 1]; entry++) {
            sum += slopeOf[entry] * y[rowOf[entry]];
        }
        return sum;
    }
}
