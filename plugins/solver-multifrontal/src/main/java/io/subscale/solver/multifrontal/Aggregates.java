package io.subscale.solver.multifrontal;

import io.subscale.api.solver.SparsePattern;
import java.util.Arrays;

/**
 * Groups of strongly coupled unknowns, each of which becomes one unknown of a coarser level, as in the smoothed aggregation of
 * Vanek, Mandel and Brezina (1996). In long thin cells the groups are short lines across them.
 */
final class Aggregates {
    /** An entry is strong from this share of the row's most negative one. Thin quadrilaterals have a quarter at their corners. */
    private static final double STRONG = 0.27;

    /** Of the Jacobi step that rounds off the groups' edges. */
    private static final double DAMPING = 0.7;

    private static final int NONE = -1;

    private final int[] start;
    private final int[] columns;
    private final double[] values;

    /** Of each unknown. One that is coupled to nothing, such as a fixed one, has none. */
    private final int[] aggregate;

    /** The unknown that founded each. */
    private final int[] roots;

    private int count;

    Aggregates(SparsePattern pattern, double[] values) {
        start = pattern.rowStart();
        columns = pattern.columns();
        this.values = values;
        aggregate = new int[pattern.size()];
        roots = new int[pattern.size() / 2];
        Arrays.fill(aggregate, NONE);
        for (int row = 0; row < aggregate.length; row++) {
            if (aggregate[row] == NONE) {
                found(row);
            }
        }
        int[] founded = aggregate.clone();
        for (int row = 0; row < aggregate.length; row++) {
            if (aggregate[row] == NONE) {
                aggregate[row] = nearest(row, founded);
            }
        }
    }

    int count() {
        return count;
    }

    /** A number for each aggregate, from one for each unknown. */
    double[] atRoots(double[] all) {
        double[] some = new double[count];
        for (int k = 0; k < count; k++) {
            some[k] = all[roots[k]];
        }
        return some;
    }

    /** From the aggregates to the unknowns. */
    SparseRows interpolation() {
        return SparseRows.of(aggregate.length, 3, (row, sums, scratch) -> interpolate(row, sums));
    }

    /** The strong entries are those below it. */
    private double threshold(int row) {
        double least = 0;
        for (int entry = start[row]; entry < start[row + 1]; entry++) {
            least = values[entry] < least ? values[entry] : least;
        }
        return STRONG * least;
    }

    /** Makes an aggregate of an unknown and its strong neighbours, if it has some and all are free. */
    private void found(int row) {
        double threshold = threshold(row);
        boolean coupled = false;
        for (int entry = start[row]; entry < start[row + 1]; entry++) {
            if (values[entry] < threshold) {
                if (aggregate[columns[entry]] != NONE) {
                    return;
                }
                coupled |= columns[entry] != row;
            }
        }
        if (coupled) {
            for (int entry = start[row]; entry < start[row + 1]; entry++) {
                if (values[entry] < threshold) {
                    aggregate[columns[entry]] = count;
                }
            }
            aggregate[row] = count;
            roots[count++] = row;
        }
    }

    private int nearest(int row, int[] founded) {
        int nearest = NONE;
        double least = 0;
        for (int entry = start[row]; entry < start[row + 1]; entry++) {
            if (values[entry] < least && founded[columns[entry]] != NONE) {
                least = values[entry];
                nearest = founded[columns[entry]];
            }
        }
        return nearest;
    }

    /** Weak entries count as part of the diagonal, so the weights add up to 1 unless a reaction or a fixed value takes some. */
    private void interpolate(int row, RowSums sums) {
        if (aggregate[row] == NONE) {
            return;
        }
        double threshold = threshold(row);
        double pull = 0;
        double total = 0;
        for (int entry = start[row]; entry < start[row + 1]; entry++) {
            total += values[entry];
            pull -= values[entry] < threshold ? values[entry] : 0;
        }
        double factor = -DAMPING / (pull + Math.max(0, total));
        sums.add(aggregate[row], 1 - DAMPING);
        for (int entry = start[row]; entry < start[row + 1]; entry++) {
            if (values[entry] < threshold && aggregate[columns[entry]] != NONE) {
                sums.add(aggregate[columns[entry]], factor * values[entry]);
            }
        }
    }
}
