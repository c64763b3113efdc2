package io.subscale.solver.multifrontal;

import io.subscale.linalg.DenseKernels;
import io.subscale.solver.multifrontal.Schedule.Task;

/**
 * The scratch memory that a task needs, in entries.
 *
 * @param front for its largest front
 * @param multipliers for the pivots' columns of a front
 * @param stack for the Schur complements that wait at one time
 */
record Room(int front, int multipliers, int stack) {
    static final Room NONE = new Room(0, 0, 0);

    static Room of(Task task) {
        int area = 0;
        int pivotArea = 0;
        long height = 0;
        long peak = 0;
        for (Front front : task.fronts) {
            int stride = BlockElimination.stride(front);
            area = Math.max(area, stride * (front.size + DenseKernels.COLUMN_TILE));
            pivotArea = Math.max(pivotArea, stride * (front.pivots() + DenseKernels.COLUMN_TILE));
            peak = Math.max(peak, height);
            height += front.complementArea();
            if (front.left != null && front.right != null) {
                height -= (long) front.left.complementArea() + front.right.complementArea();
            }
        }
        return new Room(area, pivotArea, Math.toIntExact(peak));
    }

    Room atLeast(Room other) {
        return new Room(
                Math.max(front, other.front), Math.max(multipliers, other.multipliers), Math.max(stack, other.stack));
    }

    /** An array that is long enough. It grows in long strides, since what it replaces stays resident as garbage. */
    static float[] grown(float[] array, int needed, int mostEverNeeded) {
        return array.length >= needed ? array : new float[(int) Math.min(mostEverNeeded, 6L * needed)];
    }
}
