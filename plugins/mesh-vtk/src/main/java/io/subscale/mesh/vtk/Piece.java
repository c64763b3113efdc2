package io.subscale.mesh.vtk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Points, cells and their data as a file holds them, whatever its kind of dataset. */
final class Piece {
    /** The x, y and z of each point. */
    double[] points = new double[0];

    /** Lists of cells, in the order that cell data follows. */
    final List<Cells> cells = new ArrayList<>();

    final List<DataArray> pointData = new ArrayList<>();
    final List<DataArray> cellData = new ArrayList<>();

    /** Whether the file ends in a number, which a cut may have shortened. */
    boolean openEnded;

    /** Whether the file ends where triangle strips could follow, so that a cut there would leave a valid file. */
    boolean stripsMayBeLost;

    /** How many points no cell uses. */
    int unusedPoints() {
        BitSet used = new BitSet(pointCount());
        cells.forEach(list -> Arrays.stream(list.connectivity).forEach(used::set));
        return pointCount() - used.cardinality();
    }

    int pointCount() {
        return points.length / 3;
    }

    int cellCount() {
        return cells.stream().mapToInt(Cells::size).sum();
    }
}
