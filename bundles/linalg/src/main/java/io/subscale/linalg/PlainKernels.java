package io.subscale.linalg;

/** Scalar kernels, which run anywhere and cost nothing to load. */
final class PlainKernels implements DenseKernels {
    /** So many columns of a strip of A stay in the first-level cache. */
    private static final int DEPTH_BLOCK = 128;

    @Override
    public String name() {
        return "plain Java";
    }

    @Override
    public void subtractProduct(
            int rows,
            int columns,
            int depth,
            float[] a,
            int aStart,
            int aStride,
            float[] b,
            int bStart,
            int bStride,
            float[] c,
            int cStart,
            int cStride) {
        for (int k = 0; k < depth; k += DEPTH_BLOCK) {
            int block = Math.min(DEPTH_BLOCK, depth - k);
            for (int i = 0; i < rows; i += 4) {
                for (int j = 0; j < columns; j += 2) {
                    tile(
                            block,
                            a,
                            aStart + i + k * aStride,
                            aStride,
                            b,
                            bStart + k + j * bStride,
                            bStride,
                            c,
                            cStart + i + j * cStride,
                            cStride);
                }
            }
        }
    }

    /** Four rows by two columns: the most whose sums and operands fit in sixteen registers. */
    private static void tile(
            int depth,
            float[] a,
            int aStart,
            int aStride,
            float[] b,
            int bStart,
            int bStride,
            float[] c,
            int cStart,
            int cStride) {
        float c00 = 0, c10 = 0, c20 = 0, c30 = 0;
        float c01 = 0, c11 = 0, c21 = 0, c31 = 0;
        for (int k = 0, at = aStart; k < depth; k++, at += aStride) {
            float a0 = a[at], a1 = a[at + 1], a2 = a[at + 2], a3 = a[at + 3];
            float b0 = b[bStart + k], b1 = b[bStart + bStride + k];
            c00 += a0 * b0;
            c10 += a1 * b0;
            c20 += a2 * b0;
            c30 += a3 * b0;
            c01 += a0 * b1;
            c11 += a1 * b1;
            c21 += a2 * b1;
            c31 += a3 * b1;
        }
        subtract(c, cStart, c00, c10, c20, c30);
        subtract(c, cStart + cStride, c01, c11, c21, c31);
    }

    @Override
    public void subtractVectorProduct(
            int rows, int columns, float[] a, int aStart, float[] x, int xStart, float[] y, int yStart) {
        for (int i = 0; i < rows; i += 4) {
            float y0 = 0, y1 = 0, y2 = 0, y3 = 0;
            for (int j = 0, at = aStart + i; j < columns; j++, at += rows) {
                float factor = x[xStart + j];
                y0 += a[at] * factor;
                y1 += a[at + 1] * factor;
                y2 += a[at + 2] * factor;
                y3 += a[at + 3] * factor;
            }
            subtract(y, yStart + i, y0, y1, y2, y3);
        }
    }

    private static void subtract(float[] target, int at, float first, float second, float third, float fourth) {
        target[at] -= first;
        target[at + 1] -= second;
        target[at + 2] -= third;
        target[at + 3] -= fourth;
    }
}
