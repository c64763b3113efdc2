package io.subscale.solver.multifrontal;

import io.subscale.api.solver.SparsePattern;
import io.subscale.library.parallel.Parallel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** A pattern's rows in blocks that fit a cache. Blocks that share no entry are swept side by side, so threads change no bit. */
final class Blocks {
    private static final int ROWS = 4096;

    final SparsePattern pattern;

    /** The first row of each block, by colour. */
    private final int[][] colours;

    Blocks(SparsePattern pattern) {
        this.pattern = pattern;
        int[] colour = new int[(pattern.size() + ROWS - 1) / ROWS];
        Arrays.setAll(colour, block -> freeColour(block * ROWS, colour));
        colours = new int[Arrays.stream(colour).max().orElse(0) + 1][];
        Arrays.setAll(
                colours,
                one -> IntStream.range(0, colour.length)
                        .filter(block -> colour[block] == one)
                        .map(block -> block * ROWS)
                        .toArray());
    }

    /** Runs a sweep over every block, and adds up what it returns. */
    double sweep(boolean forwards, Parallel.Measure sweep) {
        double sum = 0;
        for (int k = 0; k < colours.length; k++) {
            int[] firsts = colours[forwards ? k : colours.length - 1 - k];
            double[] parts = new double[firsts.length];
            Parallel.parts(firsts.length, i -> parts[i] = sweep.of(firsts[i], end(firsts[i])));
            for (double part : parts) {
                sum += part;
            }
        }
        return sum;
    }

    private int end(int first) {
        return Math.min(pattern.size(), first + ROWS);
    }

    private int freeColour(int first, int[] colour) {
        int[] columns = pattern.columns();
        BitSet taken = new BitSet();
        int last = -1;
        for (int entry = pattern.rowStart()[first], end = pattern.rowStart()[end(first)]; entry < end; entry++) {
            if (columns[entry] < first && columns[entry] / ROWS != last) {
                last = columns[entry] / ROWS;
                taken.set(colour[last]);
            }
        }
        return taken.nextClearBit(0);
    }
}
