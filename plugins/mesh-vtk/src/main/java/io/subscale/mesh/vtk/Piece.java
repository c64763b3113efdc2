package io.subscale.mesh.vtk;

import java.util.ArrayList;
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

    int pointCount() {
        return points.length / 3;
    }

    int cellCount() {
        return cells.stream().mapToInt(Cells::size).sum();
    }
}
