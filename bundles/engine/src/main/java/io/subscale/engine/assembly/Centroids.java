package io.subscale.engine.assembly;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Points;
import io.subscale.engine.space.CellMap;
import java.util.function.IntUnaryOperator;

/** The centroids and areas of a run of consecutive cells, and what is known of the coefficients there. */
final class Centroids {
    static final int BYTES_PER_CELL = 3 * Double.BYTES;

    final double[] area;
    final SampleMemory memory;

    private final double[] x;
    private final double[] y;
    private int first;
    private int count;

    Centroids(int room, SampleMemory memory) {
        this.memory = memory;
        x = new double[room];
        y = new double[room];
        area = new double[room];
    }

    /** Puts the first so many points at the centroids of some cells, where no areas are needed and nothing is kept. */
    static void locate(Mesh mesh, int count, IntUnaryOperator cell, Points points) {
        CellMap map = new CellMap(mesh);
        for (int i = 0; i < count; i++) {
            points.cells()[i] = cell.applyAsInt(i);
            map.onto(points.cells()[i]).centroid(points.x(), points.y(), i);
        }
    }

    Centroids of(Mesh mesh, int firstCell, int cells) {
        first = firstCell;
        count = cells;
        CellMap map = new CellMap(mesh);
        for (int i = 0; i < count; i++) {
            map.onto(first + i).centroid(x, y, i);
            area[i] = mesh.area(first + i);
        }
        return this;
    }

    void place(Points points, double time) {
        System.arraycopy(x, 0, points.x(), 0, count);
        System.arraycopy(y, 0, points.y(), 0, count);
        int[] cells = points.cells();
        for (int i = 0; i < count; i++) {
            cells[i] = first + i;
        }
        points.use(count, time);
    }
}
