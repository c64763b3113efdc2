package io.subscale.solver.multifrontal;

import io.subscale.api.solver.SparsePattern;

/** All that is known of a factorization before the values are. It never changes, so threads may share it. */
final class AssemblyTree {
    final SparsePattern pattern;

    /** The unknowns, in the order of elimination. */
    final int[] order;

    final Schedule schedule;

    /**
     * For each entry of the matrix, one more than its column's index in the front that eliminates its row; 0 if the
     * column is eliminated by an earlier front, which then takes the entry.
     */
    final char[] columnInFront;

    private AssemblyTree(SparsePattern pattern, int[] order, Schedule schedule, char[] columnInFront) {
        this.pattern = pattern;
        this.order = order;
        this.schedule = schedule;
        this.columnInFront = columnInFront;
    }

    static AssemblyTree of(SparsePattern pattern) {
        Dissection dissection = new Dissection(pattern);
        Schedule schedule = new Schedule(dissection.dissect());
        char[] columnInFront = new Boundaries(pattern, dissection.order(), dissection.position()).find(schedule);
        return new AssemblyTree(pattern, dissection.order(), schedule, columnInFront);
    }
}
