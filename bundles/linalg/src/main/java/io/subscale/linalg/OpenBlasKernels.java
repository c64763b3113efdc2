package io.subscale.linalg;

import dev.ludovic.netlib.blas.BLAS;
import java.util.Optional;

/** Sends large products to OpenBLAS, and leaves to Java those too small to repay a native call and its packing. */
final class OpenBlasKernels implements DenseKernels {
    private final BLAS blas;
    private final DenseKernels java;
    private final int leastSide;

    private OpenBlasKernels(BLAS blas, DenseKernels java) {
        this.blas = blas;
        this.java = java;
        this.leastSide = java instanceof PlainKernels ? 6 : 64;
    }

    /** OpenBLAS on top of some Java kernels, if it is installed. */
    static Optional<DenseKernels> over(DenseKernels java) {
        return OpenBlasLibrary.instance().map(blas -> new OpenBlasKernels(blas, java));
    }

    @Override
    public String name() {
        return "OpenBLAS";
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
        if (Math.min(depth, Math.min(rows, columns)) < leastSide) {
            java.subtractProduct(rows, columns, depth, a, aStart, aStride, b, bStart, bStride, c, cStart, cStride);
        } else {
            blas.sgemm(
                    "N", "N", rows, columns, depth, -1, a, aStart, aStride, b, bStart, bStride, 1, c, cStart, cStride);
        }
    }

    @Override
    public void subtractVectorProduct(
            int rows, int columns, float[] a, int aStart, float[] x, int xStart, float[] y, int yStart) {
        java.subtractVectorProduct(rows, columns, a, aStart, x, xStart, y, yStart);
    }
}
