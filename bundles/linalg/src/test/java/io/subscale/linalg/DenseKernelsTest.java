package io.subscale.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.InputException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Small whole numbers make every product exact, whatever the order of its sums. */
class DenseKernelsTest {
    private final DenseKernels plain = KernelChoice.named("java");
    private final DenseKernels fastest = KernelChoice.choose(true);

    @Property(tries = 40, seed = "1")
    void productsFollowTheirDefinition(
            @ForAll @IntRange(max = 70) int rows,
            @ForAll @IntRange(max = 11) int columns,
            @ForAll @IntRange(max = 140) int depth) {
        checkProduct(plain, rows, columns, depth);
        checkProduct(fastest, rows, columns, depth);
    }

    @Property(tries = 40, seed = "2")
    void vectorProductsFollowTheirDefinition(
            @ForAll @IntRange(max = 70) int rows, @ForAll @IntRange(max = 40) int columns) {
        for (DenseKernels kernels : new DenseKernels[] {plain, fastest}) {
            float[] a = wholeNumbers(3 + rows * columns + DenseKernels.ROW_TILE);
            float[] x = wholeNumbers(2 + columns);
            float[] y = wholeNumbers(1 + roundUp(rows, DenseKernels.ROW_TILE));
            float[] expected = y.clone();
            kernels.subtractVectorProduct(rows, columns, a, 3, x, 2, y, 1);
            for (int i = 0; i < rows; i++) {
                for (int j = 0; j < columns; j++) {
                    expected[1 + i] -= a[3 + i + j * rows] * x[2 + j];
                }
                assertEquals(expected[1 + i], y[1 + i], 0);
            }
        }
    }

    @Test
    @Tag("external")
    void openBlasFollowsTheDefinition() {
        DenseKernels kernels = KernelChoice.named("openblas");
        assertEquals("OpenBLAS", kernels.name());
        checkProduct(kernels, 131, 77, 90);
    }

    @Test
    void smallJobsLoadNothing() {
        assertEquals("plain Java", KernelChoice.choose(false).name());
    }

    @Test
    void aMisspeltNameIsRefused() {
        assertTrue(assertThrows(InputException.class, () -> KernelChoice.named("openblass"))
                .getMessage()
                .contains("Did you mean \"openblas\""));
    }

    private static void checkProduct(DenseKernels kernels, int rows, int columns, int depth) {
        int paddedRows = roundUp(rows, DenseKernels.ROW_TILE);
        int paddedColumns = roundUp(columns, DenseKernels.COLUMN_TILE);
        int stride = paddedRows + 3;
        float[] a = wholeNumbers(1 + stride * depth);
        float[] b = wholeNumbers(2 + (depth + 1) * paddedColumns);
        float[] c = wholeNumbers(stride * (paddedColumns + 1));
        float[] before = c.clone();
        kernels.subtractProduct(rows, columns, depth, a, 1, stride, b, 2, depth + 1, c, 0, stride);
        for (int at = 0; at < c.length; at++) {
            int i = at % stride;
            int j = at / stride;
            float expected = before[at];
            if (i < rows && j < columns) {
                for (int k = 0; k < depth; k++) {
                    expected -= a[1 + i + k * stride] * b[2 + k + j * (depth + 1)];
                }
            } else if (i < paddedRows && j < paddedColumns) {
                continue;
            }
            assertEquals(expected, c[at], 0);
        }
    }

    private static int roundUp(int count, int tile) {
        return (count + tile - 1) / tile * tile;
    }

    private static float[] wholeNumbers(int length) {
        Random random = new Random(length);
        float[] numbers = new float[length];
        for (int i = 0; i < length; i++) {
            numbers[i] = random.nextInt(19) - 9;
        }
        return numbers;
    }
}
