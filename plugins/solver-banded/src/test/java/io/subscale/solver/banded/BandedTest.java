package io.subscale.solver.banded;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.ComputationException;
import io.subscale.api.InputException;
import io.subscale.api.solver.SolverContext;
import io.subscale.api.solver.SparsePattern;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BandedTest {
    @Property(tries = 30, seed = "1")
    void recoversAKnownSolutionWithAZeroDiagonal(
            @ForAll @IntRange(min = 1, max = 40) int pairs, @ForAll @IntRange(min = 2, max = 90) int stride) {
        int size = 2 * pairs;
        SparsePattern pattern = pattern(size, row -> IntStream.of(row ^ 1, row - stride, row + stride));
        double[] values = new Random(size).doubles(pattern.entries(), -0.4, 0.4).toArray();
        for (int row = 0; row < size; row++) {
            values[pattern.find(row, row)] = 0;
            values[pattern.find(row, row ^ 1)] = 1;
        }
        double[] expected = new Random(stride).doubles(size).toArray();
        double[] b = IntStream.range(0, size)
                .mapToDouble(row -> pattern.rowTimes(row, values, expected))
                .toArray();
        double[] x = new double[size];
        new Banded().analyze(pattern, SolverContext.defaults()).factor(values).solve(b, x);
        assertArrayEquals(expected, x, 1e-13);
    }

    @Test
    void aRingIsFoldedIntoANarrowBand() {
        assertEquals(2, Band.narrowest(ring(500)).halfWidth());
    }

    @Test
    void aSingularMatrixIsRefused() {
        SparsePattern ring = ring(50);
        double[] values = new double[ring.entries()];
        Arrays.fill(values, -0.7);
        IntStream.range(0, 50).forEach(row -> values[ring.find(row, row)] = 1.4);
        assertThrows(
                ComputationException.class,
                () -> new Banded().analyze(ring, SolverContext.defaults()).factor(values));
    }

    @Test
    void aBandTooWideForMemoryIsRefusedBeforeItIsAllocated() {
        SparsePattern star = pattern(50_000, row -> row == 0 ? IntStream.range(0, 50_000) : IntStream.of(0));
        InputException refusal =
                assertThrows(InputException.class, () -> new Banded().analyze(star, SolverContext.defaults()));
        assertTrue(refusal.getMessage().contains("needs 572"), refusal.getMessage());
    }

    private static SparsePattern ring(int size) {
        return pattern(size, row -> IntStream.of((row + 1) % size, (row + size - 1) % size));
    }

    private static SparsePattern pattern(int size, IntFunction<IntStream> neighbours) {
        int[][] rows = new int[size][];
        int[] rowStart = new int[size + 1];
        for (int row = 0; row < size; row++) {
            rows[row] = IntStream.concat(IntStream.of(row), neighbours.apply(row))
                    .filter(column -> column >= 0 && column < size)
                    .distinct()
                    .sorted()
                    .toArray();
            rowStart[row + 1] = rowStart[row] + rows[row].length;
        }
        return new SparsePattern(
                rowStart,
                Arrays.stream(rows).flatMapToInt(Arrays::stream).toArray(),
                new double[size],
                new double[size]);
    }
}
