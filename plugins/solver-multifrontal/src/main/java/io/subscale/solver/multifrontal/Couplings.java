package io.subscale.solver.multifrontal;

import io.subscale.api.solver.SparsePattern;

/** What decides whether multigrid suits a matrix, whose assembled rows have each been multiplied by a scale. */
final class Couplings {
    private static final int SAMPLED_ROWS = 1000;
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    /** Behind a wall with 1e-11 of the diffusion around it, a wrong level shows in no residual. This keeps well clear of that. */
    private static final double FAINT = 1e-7;

    private final SparsePattern pattern;
    private final int[] start;
    private final int[] columns;
    private final double[] values;
    private final double[] rowScale;

    Couplings(SparsePattern pattern, double[] values, double[] rowScale) {
        this.pattern = pattern;
        start = pattern.rowStart();
        columns = pattern.columns();
        this.values = values;
        this.rowScale = rowScale;
    }

    /**
     * The most that a row's skew part adds up to, as a share of its diagonal, in a sample of the rows. It is about 0.7 times the cell
     * Peclet number while that is small, and infinite if a diagonal is not positive.
     */
    double skew() {
        double most = 0;
        for (int sample = 0; sample < SAMPLED_ROWS; sample++) {
            int row = (int) (sample * GOLDEN_RATIO % 1 * pattern.size());
            double skew = 0;
            for (int entry = start[row]; entry < start[row + 1]; entry++) {
                int column = columns[entry];
                double mirror = values[pattern.find(column, row)] * (rowScale[row] / rowScale[column]);
                skew += Math.abs(values[entry] - mirror) / 2;
            }
            double diagonal = values[pattern.find(row, row)];
            most = Math.max(most, diagonal > 0 ? skew / diagonal : Double.POSITIVE_INFINITY);
        }
        return most;
    }

    /** Whether all unknowns that are coupled at all hang together by entries that are not faint beside the largest row. */
    boolean areSolid() {
        int free = 0;
        int largest = -1;
        for (int row = 0; row < pattern.size(); row++) {
            if (isCoupled(row)) {
                free++;
                largest = largest < 0 || rowScale[row] < rowScale[largest] ? row : largest;
            }
        }
        if (free == 0) {
            return false;
        }
        double faint = FAINT * values[pattern.find(largest, largest)] / rowScale[largest];
        boolean[] reached = new boolean[pattern.size()];
        int[] stack = new int[pattern.size()];
        reached[largest] = true;
        stack[0] = largest;
        int count = 0;
        for (int height = 1; height > 0; count++) {
            height = spread(stack[height - 1], faint, reached, stack, height - 1);
        }
        return count == free;
    }

    private boolean isCoupled(int row) {
        for (int entry = start[row]; entry < start[row + 1]; entry++) {
            if (values[entry] != 0 && columns[entry] != row) {
                return true;
            }
        }
        return false;
    }

    /** Pushes a row's new neighbours, and returns the stack's height. */
    private int spread(int row, double faint, boolean[] reached, int[] stack, int height) {
        int top = height;
        for (int entry = start[row]; entry < start[row + 1]; entry++) {
            if (!reached[columns[entry]] && Math.abs(values[entry]) > faint * rowScale[row]) {
                reached[columns[entry]] = true;
                stack[top++] = columns[entry];
            }
        }
        return top;
    }
}
