package io.subscale.study.suite;

import java.util.ArrayList;
import java.util.List;

/** A mesh of the unit square of the parameters s and t. Its cells list their corners anticlockwise. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Pattern(double[] s, double[] t, List<int[]> cells) {
    /** Quadrilaterals between given lines, with the vertices numbered row by row. */
    static Pattern tensor(double[] columns, double[] rows) {
        int width = columns.length;
        double[] s = new double[width * rows.length];
        double[] t = new double[s.length];
        List<int[]> cells = new ArrayList<>();
        for (int vertex = 0; vertex < s.length; vertex++) {
            s[vertex] = columns[vertex % width];
            t[vertex] = rows[vertex / width];
            if (vertex % width > 0 && vertex >= width) {
                cells.add(new int[] {vertex - width - 1, vertex - width, vertex, vertex - 1});
            }
        }
        return new Pattern(s, t, cells);
    }

    /** With each quadrilateral cut by the diagonal from one of its first two corners. */
    Pattern cutFrom(int corner) {
        List<int[]> halves = new ArrayList<>();
        for (int[] cell : cells) {
            halves.add(new int[] {cell[corner], cell[corner + 1], cell[corner + 2]});
            halves.add(new int[] {cell[corner], cell[corner + 2], cell[(corner + 3) % 4]});
        }
        return new Pattern(s, t, halves);
    }

    /** Whether a point of the square is on its boundary. */
    static boolean isOutermost(double s, double t) {
        return s == 0 || s == 1 || t == 0 || t == 1;
    }
}
