package io.subscale.solver.multifrontal;

import io.subscale.linalg.DenseKernels;
import io.subscale.solver.multifrontal.Schedule.Task;
import java.util.Arrays;

/**
 * Takes the fronts of a task in turn: sums each from the matrix and its children's Schur complements, and has it
 * eliminated. The complements wait on a stack, so that nothing is allocated per front. One thread uses an instance.
 */
final class FrontAssembly {
    private final AssemblyTree tree;
    private final ScaledMatrix matrix;
    private final BlockElimination elimination;

    /** By front, the complements that pass from one task to another. */
    private final float[][] handedOver;

    private float[] dense = {};
    private float[] stack = {};
    private int top;

    FrontAssembly(AssemblyTree tree, ScaledMatrix matrix, DenseKernels kernels, float[][] handedOver) {
        this.tree = tree;
        this.matrix = matrix;
        this.elimination = new BlockElimination(kernels);
        this.handedOver = handedOver;
    }

    /** Factors a task into some panels, or returns false if a panel has no safe pivots. */
    boolean factor(Task task, Panels panels) {
        reserve(task, panels);
        for (Front front : task.fronts) {
            assemble(front, task.fronts.length == 1);
            if (!elimination.eliminate(front, dense)) {
                return false;
            }
            int area = front.boundary() * front.boundary();
            if (front == task.top()) {
                handedOver[front.index] = new float[area];
                copyComplement(front, handedOver[front.index], 0);
            } else {
                copyComplement(front, stack, top);
                top += area;
            }
        }
        return true;
    }

    private void reserve(Task task, Panels panels) {
        int area = 0;
        int panelArea = 0;
        long height = 0;
        long peak = 0;
        for (Front front : task.fronts) {
            int stride = BlockElimination.stride(front);
            area = Math.max(area, stride * (front.size + DenseKernels.COLUMN_TILE));
            panelArea = Math.max(panelArea, stride * (front.pivots() + DenseKernels.COLUMN_TILE));
            peak = Math.max(peak, height);
            height += (long) front.boundary() * front.boundary();
            if (front.left != null && front.right != null) {
                height -= (long) front.left.boundary() * front.left.boundary();
                height -= (long) front.right.boundary() * front.right.boundary();
            }
        }
        dense = atLeast(dense, area);
        stack = atLeast(stack, Math.toIntExact(peak));
        top = 0;
        elimination.begin(panels, panelArea);
    }

    /** Grows with some slack, since the next task is often a little larger. */
    private static float[] atLeast(float[] array, int length) {
        return array.length >= length ? array : new float[Math.max(length, length + length / 4)];
    }

    private void assemble(Front front, boolean alone) {
        int stride = BlockElimination.stride(front);
        Arrays.fill(dense, 0, stride * (front.size + DenseKernels.COLUMN_TILE), 0);
        for (int pivot = 0; pivot < front.pivots(); pivot++) {
            placeRowAndColumn(front, pivot, stride);
        }
        if (front.left != null && front.right != null) {
            addChild(front.right, alone, stride);
            addChild(front.left, alone, stride);
        }
    }

    private void placeRowAndColumn(Front front, int pivot, int stride) {
        int row = tree.order[front.firstPivot + pivot];
        for (int entry = tree.pattern.rowStart()[row]; entry < tree.pattern.rowStart()[row + 1]; entry++) {
            int column = tree.columnInFront[entry] - 1;
            if (column >= 0) {
                dense[pivot + column * stride] = Panels.flush((float) matrix.entry(row, entry));
            }
            if (column >= front.pivots()) {
                dense[column + pivot * stride] =
                        Panels.flush((float) matrix.at(tree.pattern.columns()[entry], row));
            }
        }
    }

    private void addChild(Front child, boolean fromOtherTask, int stride) {
        if (fromOtherTask) {
            extendAdd(handedOver[child.index], 0, child.inParent, dense, stride);
            handedOver[child.index] = null;
        } else {
            top -= child.inParent.length * child.inParent.length;
            extendAdd(stack, top, child.inParent, dense, stride);
        }
    }

    private static void extendAdd(float[] source, int start, char[] indices, float[] target, int stride) {
        for (int j = 0; j < indices.length; j++) {
            int from = start + j * indices.length;
            int to = indices[j] * stride;
            for (int i = 0; i < indices.length; i++) {
                target[to + indices[i]] += source[from + i];
            }
        }
    }

    private void copyComplement(Front front, float[] target, int at) {
        int stride = BlockElimination.stride(front);
        int size = front.boundary();
        int corner = front.pivots() * (stride + 1);
        for (int j = 0; j < size; j++) {
            System.arraycopy(dense, corner + j * stride, target, at + j * size, size);
        }
    }
}
