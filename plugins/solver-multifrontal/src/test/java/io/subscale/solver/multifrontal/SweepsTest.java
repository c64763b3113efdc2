package io.subscale.solver.multifrontal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.solver.SparsePattern;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SweepsTest {
    /** Four blocks of rows, the last of them short. */
    private static final int SIZE = 13_000;

    @Property(tries = 8, seed = "1")
    void findsTheSolutionHoweverRowsReachIntoOtherBlocks(@ForAll @IntRange(min = 2, max = SIZE - 1) int reach) {
        SparsePattern pattern = band(reach);
        double[] values = values(pattern, 0.2);
        double[] expected = new Random(reach).doubles(SIZE).toArray();
        double[] b = new double[SIZE];
        Arrays.setAll(b, row -> pattern.rowTimes(row, values, expected));
        double[] x = new double[SIZE];
        assertTrue(new Sweeps(pattern).solve(values, b, x, new double[SIZE]));
        assertArrayEquals(expected, x, 1e-9);
    }

    @Test
    void givesUpWhereTheDiagonalIsWeak() {
        SparsePattern pattern = band(100);
        double[] b = new Random(1).doubles(SIZE).toArray();
        assertFalse(new Sweeps(pattern).solve(values(pattern, 3), b, new double[SIZE], new double[SIZE]));
    }

    private static double[] values(SparsePattern pattern, double coupling) {
        double[] values =
                new Random(2).doubles(pattern.entries(), -coupling, coupling).toArray();
        IntStream.range(0, SIZE).forEach(row -> values[pattern.find(row, row)] = 1);
        return values;
    }

    private static SparsePattern band(int reach) {
        int[] start = new int[SIZE + 1];
        int[] columns = new int[5 * SIZE];
        int count = 0;
        for (int row = 0; row < SIZE; row++) {
            for (int column : new int[] {row - reach, row - 1, row, row + 1, row + reach}) {
                if (column >= 0 && column < SIZE) {
                    columns[count++] = column;
                }
            }
            start[row + 1] = count;
        }
        return new SparsePattern(start, Arrays.copyOf(columns, count), new double[SIZE], new double[SIZE]);
    }
}
