package io.subscale.solver.multifrontal;

import static io.subscale.solver.multifrontal.Panels.WIDTH;

import io.subscale.linalg.DenseKernels;

/** Inverts the diagonal block of a panel by Gauss-Jordan elimination with partial pivoting. One thread uses an instance. */
final class BlockInverse {
    /** In a scaled matrix, a smaller pivot is little more than single-precision noise. */
    private static final float LEAST_PIVOT = 0x1p-17f;

    /** The negated inverse, with the stride {@link Panels#WIDTH}. */
    final float[] negated = new float[WIDTH * WIDTH];

    private final DenseKernels kernels;
    private final float[] column = new float[WIDTH];
    private final float[] row = new float[WIDTH];
    private final int[] swapped = new int[WIDTH];

    BlockInverse(DenseKernels kernels) {
        this.kernels = kernels;
    }

    /** Inverts a square block of a matrix, or returns false if it is nearly singular. */
    boolean invert(float[] matrix, int start, int stride, int width) {
        for (int j = 0; j < width; j++) {
            for (int i = 0; i < width; i++) {
                negated[i + j * WIDTH] = -matrix[start + i + j * stride];
            }
        }
        for (int step = 0; step < width; step++) {
            if (!eliminate(step, width)) {
                return false;
            }
        }
        for (int step = width - 1; step >= 0; step--) {
            if (swapped[step] != step) {
                swap(step * WIDTH, swapped[step] * WIDTH, 1, width);
            }
        }
        return true;
    }

    private boolean eliminate(int step, int width) {
        float[] block = negated;
        int pivotColumn = step * WIDTH;
        int best = step;
        for (int i = step + 1; i < width; i++) {
            best = Math.abs(block[pivotColumn + i]) > Math.abs(block[pivotColumn + best]) ? i : best;
        }
        swapped[step] = best;
        if (best != step) {
            swap(step, best, WIDTH, width);
        }
        float pivot = block[pivotColumn + step];
        if (!(Math.abs(pivot) >= LEAST_PIVOT)) {
            return false;
        }
        // With the pivot's row and column taken out, one outer product both eliminates and writes their inverses.
        block[pivotColumn + step] = 1;
        float reciprocal = 1 / pivot;
        for (int i = 0; i < width; i++) {
            row[i] = Panels.flush(block[step + i * WIDTH] * reciprocal);
            column[i] = Panels.flush(block[pivotColumn + i]);
            block[step + i * WIDTH] = 0;
            block[pivotColumn + i] = 0;
        }
        column[step] = -1;
        kernels.subtractProduct(width, width, 1, column, 0, WIDTH, row, 0, 1, block, 0, WIDTH);
        return true;
    }

    private void swap(int first, int second, int stride, int count) {
        for (int offset = 0; offset < count * stride; offset += stride) {
            float value = negated[first + offset];
            negated[first + offset] = negated[second + offset];
            negated[second + offset] = value;
        }
    }
}
