package io.subscale.engine.space;

import io.subscale.api.mesh.EdgeGroup;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.solver.SparsePattern;
import io.subscale.library.parallel.Parallel;
import java.util.Arrays;

/**
 * The {@link Sparsity} of linear triangles, whose rows are the edges of the mesh. Each inner edge is a side once in each direction,
 * so nothing is listed twice, and the cells around each node need not be found.
 */
final class EdgeGraph {
    private final Mesh mesh;

    /** While the columns are entered, that of row i is at {@code i + 1} and moves to the row's end. */
    private final int[] start;

    private final int[] columns;

    private EdgeGraph(Mesh mesh) {
        this.mesh = mesh;
        start = new int[mesh.vertexCount() + 1];
        EdgeGroup boundary = mesh.boundary();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            count(cell);
        }
        for (int edge = 0; edge < boundary.size(); edge++) {
            start[mesh.sideEnd(boundary.cell(edge), boundary.side(edge)) + 1]++;
        }
        columns = new int[placeRows()];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            enter(cell);
        }
        for (int edge = 0; edge < boundary.size(); edge++) {
            int cell = boundary.cell(edge);
            columns[start[mesh.sideEnd(cell, boundary.side(edge)) + 1]++] = mesh.corner(cell, boundary.side(edge));
        }
    }

    static SparsePattern of(Space space) {
        EdgeGraph graph = new EdgeGraph(space.mesh());
        Parallel.ranges(space.size(), (from, to) -> {
            for (int row = from; row < to; row++) {
                graph.columns[graph.start[row]] = row;
                Arrays.sort(graph.columns, graph.start[row], graph.start[row + 1]);
            }
        });
        return new SparsePattern(graph.start, graph.columns, space.x(), space.y());
    }

    private void count(int cell) {
        start[mesh.corner(cell, 0) + 1]++;
        start[mesh.corner(cell, 1) + 1]++;
        start[mesh.corner(cell, 2) + 1]++;
    }

    /** Turns the counts into places, of which each row's first is left for its diagonal, and returns their number. */
    private int placeRows() {
        int entries = 0;
        for (int row = 1; row < start.length; row++) {
            int count = start[row];
            start[row] = entries + 1;
            entries = Math.addExact(entries, count + 1);
        }
        return entries;
    }

    private void enter(int cell) {
        int a = mesh.corner(cell, 0);
        int b = mesh.corner(cell, 1);
        int c = mesh.corner(cell, 2);
        columns[start[a + 1]++] = b;
        columns[start[b + 1]++] = c;
        columns[start[c + 1]++] = a;
    }
}
