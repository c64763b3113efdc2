package io.subscale.linalg;

import org.osgi.annotation.versioning.ProviderType;

/**
 * The two single-precision products that a block factorization and its solves are made of. Matrices are stored by
 * columns: entry (i, j) is at {@code start + i + j * stride}.
 *
 * <p>A kernel works on whole tiles, so that it needs no code for edges. It may round the rows up to a multiple of
 * {@link #ROW_TILE} and the columns up to a multiple of {@link #COLUMN_TILE}. That margin must lie inside the arrays, and
 * the margin of the result is overwritten with meaningless values. The same call always gives the same bits.
 */
@ProviderType
public interface DenseKernels {
    /** The most rows that a kernel treats at once. */
    int ROW_TILE = 32;

    /** The most columns that a kernel treats at once. */
    int COLUMN_TILE = 4;

    /** What does the arithmetic, for a summary. */
    String name();

    /** {@code C -= A B}, where A is {@code rows} by {@code depth} and B is {@code depth} by {@code columns}. */
    void subtractProduct(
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
            int cStride);

    /** {@code y -= A x}, where A has the stride {@code rows}. Only the rows have a margin. */
    void subtractVectorProduct(
            int rows, int columns, float[] a, int aStart, float[] x, int xStart, float[] y, int yStart);
}
