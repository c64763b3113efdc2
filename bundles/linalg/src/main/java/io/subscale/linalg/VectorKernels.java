package io.subscale.linalg;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Kernels on the Vector API. Only two short methods touch vectors, because such code is slow to compile and a hundred
 * times slower until it is compiled. Neither sums across lanes, for which the API promises no order.
 */
final class VectorKernels implements DenseKernels {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED.length() > ROW_TILE / 2
            ? FloatVector.SPECIES_512
            : FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    /** So many columns of a strip of A stay in the first-level cache. */
    private static final int DEPTH_BLOCK = 128;

    /** Whether multiply-add is fused in hardware: an x86 with shorter vectors than AVX2's may have to emulate it. */
    static boolean suitsProcessor() {
        return LANES >= 8 || (LANES == 4 && "aarch64".equals(System.getProperty("os.arch")));
    }

    @Override
    public String name() {
        return "Vector API";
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
            for (int i = 0; i < rows; i += 2 * LANES) {
                for (int j = 0; j < columns; j += COLUMN_TILE) {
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

    /** Two vectors by four columns: eight independent sums keep two multiply-add units busy. */
    static void tile(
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
        int c1 = cStart + cStride, c2 = c1 + cStride, c3 = c2 + cStride;
        int b1 = bStart + bStride, b2 = b1 + bStride, b3 = b2 + bStride;
        FloatVector top0 = FloatVector.zero(SPECIES), top1 = top0, top2 = top0, top3 = top0;
        FloatVector bottom0 = top0, bottom1 = top0, bottom2 = top0, bottom3 = top0;
        for (int k = 0, at = aStart; k < depth; k++, at += aStride) {
            FloatVector top = FloatVector.fromArray(SPECIES, a, at);
            FloatVector bottom = FloatVector.fromArray(SPECIES, a, at + LANES);
            FloatVector factor = FloatVector.broadcast(SPECIES, b[bStart + k]);
            top0 = top.fma(factor, top0);
            bottom0 = bottom.fma(factor, bottom0);
            factor = FloatVector.broadcast(SPECIES, b[b1 + k]);
            top1 = top.fma(factor, top1);
            bottom1 = bottom.fma(factor, bottom1);
            factor = FloatVector.broadcast(SPECIES, b[b2 + k]);
            top2 = top.fma(factor, top2);
            bottom2 = bottom.fma(factor, bottom2);
            factor = FloatVector.broadcast(SPECIES, b[b3 + k]);
            top3 = top.fma(factor, top3);
            bottom3 = bottom.fma(factor, bottom3);
        }
        // Written out, because a vector passed to a method that is not inlined becomes an object on the heap.
        FloatVector.fromArray(SPECIES, c, cStart).sub(top0).intoArray(c, cStart);
        FloatVector.fromArray(SPECIES, c, cStart + LANES).sub(bottom0).intoArray(c, cStart + LANES);
        FloatVector.fromArray(SPECIES, c, c1).sub(top1).intoArray(c, c1);
        FloatVector.fromArray(SPECIES, c, c1 + LANES).sub(bottom1).intoArray(c, c1 + LANES);
        FloatVector.fromArray(SPECIES, c, c2).sub(top2).intoArray(c, c2);
        FloatVector.fromArray(SPECIES, c, c2 + LANES).sub(bottom2).intoArray(c, c2 + LANES);
        FloatVector.fromArray(SPECIES, c, c3).sub(top3).intoArray(c, c3);
        FloatVector.fromArray(SPECIES, c, c3 + LANES).sub(bottom3).intoArray(c, c3 + LANES);
    }

    @Override
    public void subtractVectorProduct(
            int rows, int columns, float[] a, int aStart, float[] x, int xStart, float[] y, int yStart) {
        for (int i = 0; i < rows; i += 2 * LANES) {
            strip(columns, a, aStart + i, rows, x, xStart, y, yStart + i);
        }
    }

    static void strip(int columns, float[] a, int aStart, int aStride, float[] x, int xStart, float[] y, int yStart) {
        FloatVector top = FloatVector.zero(SPECIES), bottom = top;
        for (int j = 0, at = aStart; j < columns; j++, at += aStride) {
            FloatVector factor = FloatVector.broadcast(SPECIES, x[xStart + j]);
            top = FloatVector.fromArray(SPECIES, a, at).fma(factor, top);
            bottom = FloatVector.fromArray(SPECIES, a, at + LANES).fma(factor, bottom);
        }
        FloatVector.fromArray(SPECIES, y, yStart).sub(top).intoArray(y, yStart);
        FloatVector.fromArray(SPECIES, y, yStart + LANES).sub(bottom).intoArray(y, yStart + LANES);
    }
}
