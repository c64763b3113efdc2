package io.subscale.study.suite;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshBuilder;
import java.util.BitSet;

/**
 * A pattern laid over a problem's domain. It keeps the pattern's numbers of vertices.
 *
 * @param fixed the vertices on the walls
 */
record MappedMesh(Pattern pattern, Mesh mesh, BitSet fixed) {
    /** The group of the sides with a fixed value. */
    static final String WALL = "wall";

    static MappedMesh of(Pattern pattern, Benchmark benchmark) {
        double[] s = pattern.s();
        double[] t = pattern.t();
        Shape shape = benchmark.shape();
        MeshBuilder builder = new MeshBuilder(s.length, pattern.cells().size());
        for (int vertex = 0; vertex < s.length; vertex++) {
            builder.vertex(
                    shape.x().applyAsDouble(s[vertex], t[vertex]), shape.y().applyAsDouble(s[vertex], t[vertex]));
        }
        BitSet fixed = new BitSet();
        for (int[] cell : pattern.cells()) {
            if (cell.length == 3) {
                builder.triangle(cell[0], cell[1], cell[2]);
            } else {
                builder.quadrilateral(cell[0], cell[1], cell[2], cell[3]);
            }
            for (int k = 0; k < cell.length; k++) {
                int from = cell[k];
                int to = cell[(k + 1) % cell.length];
                double middleS = (s[from] + s[to]) / 2;
                double middleT = (t[from] + t[to]) / 2;
                if (Pattern.isOutermost(middleS, middleT) && benchmark.wall().holds(middleS, middleT)) {
                    builder.addToGroup(1, from, to);
                    fixed.set(from);
                    fixed.set(to);
                }
            }
        }
        builder.nameGroup(1, WALL);
        return new MappedMesh(pattern, builder.build(), fixed);
    }
}
