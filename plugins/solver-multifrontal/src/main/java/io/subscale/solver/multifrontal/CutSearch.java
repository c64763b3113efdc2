package io.subscale.solver.multifrontal;

import static io.subscale.solver.multifrontal.Heights.DIRECTIONS;
import static io.subscale.solver.multifrontal.Heights.STRIDE;

import java.util.Arrays;

/**
 * Finds the direction and level that cut a subdomain best. One pass makes histograms of the heights and reaches, whose
 * running sums give the size of the separator and of both sides for every level at once. One thread uses an instance.
 */
final class CutSearch {
    private static final int MOST_BINS = 1024;
    private static final int SAMPLES = 24;
    private static final int GOLDEN_STEP = 0x9E3779B9;
    private static final int ZOOMS = 3;
    private static final int LEAST_TO_ZOOM = 200;

    private final int[] table;
    private final int[] order;
    private final int[] counts = new int[STRIDE * MOST_BINS];
    private final int[] low = new int[DIRECTIONS];
    private final int[] high = new int[DIRECTIONS];
    private final int[] shift = new int[DIRECTIONS];

    private int direction;
    private int level;
    private double cost;

    CutSearch(Heights heights, int[] order) {
        this.table = heights.table;
        this.order = order;
    }

    /** The direction of the best cut. */
    int direction() {
        return direction;
    }

    /** The level of the best cut. */
    int level() {
        return level;
    }

    /**
     * Searches the unknowns at some positions.
     *
     * @return the size of the best separator, enlarged for imbalance and divided by the square root of the number of
     *     unknowns: about 1 on a square, less on a strip, infinite if no cut has unknowns on both sides
     */
    double search(int from, int to) {
        int size = to - from;
        int bins = Math.min(MOST_BINS, 4 * (int) Math.sqrt(size));
        cost = Double.POSITIVE_INFINITY;
        direction = 0;
        sampleRanges(from, size);
        boolean crowded = true;
        for (int pass = 0; pass <= ZOOMS && crowded; pass++) {
            for (int d = 0; d < DIRECTIONS; d++) {
                shift[d] = Integer.SIZE - Integer.numberOfLeadingZeros((high[d] - low[d]) / bins);
            }
            Arrays.fill(counts, 0, STRIDE * bins, 0);
            count(from, to, bins - 1);
            crowded = false;
            for (int d = 0; d < DIRECTIONS; d++) {
                crowded |= scan(d, size, bins);
            }
        }
        return cost / Math.sqrt(size);
    }

    private void sampleRanges(int from, int size) {
        Arrays.fill(low, Integer.MAX_VALUE);
        Arrays.fill(high, Integer.MIN_VALUE);
        for (int sample = 0; sample < Math.min(size, SAMPLES); sample++) {
            // Golden-ratio steps, which fall in with no period of a grid's numbering.
            int offset = size <= SAMPLES
                    ? sample
                    : (int) ((Integer.toUnsignedLong(sample * GOLDEN_STEP) * size) >>> Integer.SIZE);
            int at = order[from + offset] * STRIDE;
            for (int d = 0; d < DIRECTIONS; d++) {
                low[d] = Math.min(low[d], table[at + d]);
                high[d] = Math.max(high[d], table[at + d]);
            }
        }
    }

    /** Half of the ordering's time is spent here, so the directions are written out and their ranges held in locals. */
    private void count(int from, int to, int lastBin) {
        int low0 = low[0], low1 = low[1], low2 = low[2], low3 = low[3];
        int shift0 = shift[0], shift1 = shift[1], shift2 = shift[2], shift3 = shift[3];
        for (int position = from; position < to; position++) {
            int at = order[position] * STRIDE;
            tally(at, 0, low0, shift0, lastBin);
            tally(at, 1, low1, shift1, lastBin);
            tally(at, 2, low2, shift2, lastBin);
            tally(at, 3, low3, shift3, lastBin);
        }
    }

    private void tally(int at, int d, int least, int bits, int lastBin) {
        counts[bin(table[at + d] - least, bits, lastBin) + d]++;
        counts[bin(table[at + d + DIRECTIONS] - least, bits, lastBin) + d + DIRECTIONS]++;
    }

    private static int bin(int height, int bits, int lastBin) {
        return Math.min(lastBin, Math.max(0, height >> bits)) * STRIDE;
    }

    /** Tries the levels of one direction. If a graded mesh crowds the median's bin, narrows the range to it and says so. */
    private boolean scan(int d, int size, int bins) {
        int notAbove = 0;
        int below = 0;
        int medianBin = 0;
        for (int bin = 0; bin < bins - 1 && notAbove < size; bin++) {
            notAbove += counts[bin * STRIDE + d];
            below += counts[bin * STRIDE + DIRECTIONS + d];
            medianBin += 2 * notAbove < size ? 1 : 0;
            int above = size - notAbove;
            double sides = below + above;
            double imbalance = sides * sides / (4.0 * below * above);
            double candidate = (notAbove - below + 0.5) * imbalance;
            if (candidate < cost) {
                cost = candidate;
                direction = d;
                level = low[d] + ((bin + 1) << shift[d]) - 1;
            }
        }
        if (size < LEAST_TO_ZOOM || shift[d] == 0 || counts[medianBin * STRIDE + d] < size / 4) {
            return false;
        }
        low[d] += medianBin << shift[d];
        high[d] = low[d] + (1 << shift[d]);
        return true;
    }
}
