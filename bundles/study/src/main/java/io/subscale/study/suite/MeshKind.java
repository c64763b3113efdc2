package io.subscale.study.suite;

import io.subscale.api.InputException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** The meshes of the suite. The irregular ones are seeded, and so the same in every run. */
public enum MeshKind {
    FALLING,
    RISING,
    UNSTRUCTURED,
    QUADRILATERAL,
    /** Quadrilaterals whose inner vertices are moved at random. */
    DISTORTED;

    /** In cells. A quarter could make a quadrilateral concave. */
    private static final double DISTORTION = 0.15;

    /**
     * The kind with a label.
     *
     * @throws InputException at {@code place} if there is none
     */
    public static MeshKind labelled(String label, String place) {
        return Arrays.stream(values())
                .filter(kind -> kind.label().equals(label))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        place,
                        "mesh",
                        label,
                        Arrays.stream(values()).map(MeshKind::label).toList()));
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    Pattern pattern(int columns, int rows) {
        Pattern grid = Pattern.tensor(evenly(columns), evenly(rows));
        return switch (this) {
            case FALLING -> grid.cutFrom(1);
            case RISING -> grid.cutFrom(0);
            case UNSTRUCTURED -> Delaunay.ofScatteredPoints(columns, rows);
            case QUADRILATERAL -> grid;
            case DISTORTED -> distort(grid, columns, rows);
        };
    }

    private static double[] evenly(int cells) {
        return IntStream.rangeClosed(0, cells)
                .mapToDouble(line -> (double) line / cells)
                .toArray();
    }

    private static Pattern distort(Pattern grid, int columns, int rows) {
        Random random = new Random(1);
        for (int vertex = 0; vertex < grid.s().length; vertex++) {
            if (!Pattern.isOutermost(grid.s()[vertex], grid.t()[vertex])) {
                grid.s()[vertex] += DISTORTION * (2 * random.nextDouble() - 1) / columns;
                grid.t()[vertex] += DISTORTION * (2 * random.nextDouble() - 1) / rows;
            }
        }
        return grid;
    }
}
