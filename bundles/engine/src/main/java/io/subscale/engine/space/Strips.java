package io.subscale.engine.space;

import java.util.Arrays;

/**
 * Cuts the nodes into strips so that threads can assemble without locks. A strip's thread visits every cell that
 * touches the strip, in order, and writes only the strip's rows. Each entry is then summed in the order of the cells,
 * whatever the threads do.
 */
public final class Strips {
    private static final int NODES_PER_STRIP = 16_384;

    /** The strips of a cell are gathered in the bits of a long. */
    private static final int MOST_STRIPS = 64;

    private static final int SAMPLES_PER_STRIP = 32;

    private final byte[] owner;
    private final int[][] cells;

    public Strips(Space space) {
        // An odd one out would leave a core idle.
        int count = space.size() < NODES_PER_STRIP / 4
                ? 1
                : Math.min(MOST_STRIPS, 2 * (1 + space.size() / (2 * NODES_PER_STRIP)));
        owner = owners(space, count);
        cells = new int[count][space.mesh().cellCount() / count * 9 / 8 + 16];
        int[] sizes = new int[count];
        for (int cell = 0; cell < space.mesh().cellCount(); cell++) {
            enter(space, cell, sizes);
        }
        Arrays.setAll(cells, strip -> Arrays.copyOf(cells[strip], sizes[strip]));
    }

    private void enter(Space space, int cell, int[] sizes) {
        long strips = 0;
        for (int k = space.nodeCount(cell) - 1; k >= 0; k--) {
            strips |= 1L << owner[space.node(cell, k)];
        }
        for (; strips != 0; strips &= strips - 1) {
            int strip = Long.numberOfTrailingZeros(strips);
            if (sizes[strip] == cells[strip].length) {
                cells[strip] = Arrays.copyOf(cells[strip], 2 * sizes[strip]);
            }
            cells[strip][sizes[strip]++] = cell;
        }
    }

    private static byte[] owners(Space space, int count) {
        double[] xs = sample(space.x(), count);
        double[] ys = sample(space.y(), count);
        // Grids are numbered row by row, so level strips are contiguous in memory; only a ribbon is cut across.
        boolean ribbon = xs[xs.length - 1] - xs[0] > 8 * (ys[ys.length - 1] - ys[0]);
        double[] sorted = ribbon ? xs : ys;
        double[] coordinate = ribbon ? space.x() : space.y();
        double[] limits = new double[count - 1];
        Arrays.setAll(limits, strip -> sorted[(strip + 1) * SAMPLES_PER_STRIP]);
        byte[] owner = new byte[coordinate.length];
        for (int node = 0; node < owner.length; node++) {
            int found = Arrays.binarySearch(limits, coordinate[node]);
            owner[node] = (byte) (found < 0 ? -found - 1 : found);
        }
        return owner;
    }

    private static double[] sample(double[] coordinate, int count) {
        double[] sample = new double[count * SAMPLES_PER_STRIP];
        Arrays.setAll(sample, i -> coordinate[(int) ((long) i * coordinate.length / sample.length)]);
        Arrays.sort(sample);
        return sample;
    }

    public int count() {
        return cells.length;
    }

    /** The cells that touch a strip, ascending; the array itself. */
    public int[] cells(int strip) {
        return cells[strip];
    }

    public int owner(int node) {
        return owner[node];
    }
}
