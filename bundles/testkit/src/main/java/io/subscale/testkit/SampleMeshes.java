package io.subscale.testkit;

import io.subscale.api.mesh.CellShape;
import io.subscale.api.mesh.EdgeGroup;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshBuilder;
import java.util.List;
import java.util.stream.IntStream;

/** Meshes of the unit square, smoothly distorted so that no two cells are alike. */
final class SampleMeshes {
    static final List<CellShape> MIXED = List.of(CellShape.TRIANGLE, CellShape.QUADRILATERAL);

    private SampleMeshes() {}

    /**
     * A grid of n by n boxes whose columns take the shapes in turn. It has the groups {@code bottom} and 7 (inside),
     * and the region {@code lower}. Cells start at varying corners, so that every side meets every other.
     */
    static Mesh square(int n, List<CellShape> shapes, Similarity view) {
        MeshBuilder mesh = new MeshBuilder();
        for (int row = 0; row <= n; row++) {
            for (int column = 0; column <= n; column++) {
                double s = (double) column / n;
                double t = (double) row / n;
                double x = s + 0.3 * s * (1 - s) * (t + 0.2);
                double y = t - 0.25 * t * (1 - t) * (s + 0.3);
                mesh.vertex(view.x(x, y), view.y(x, y));
            }
        }
        for (int box = 0; box < n * n; box++) {
            int low = box + box / n;
            int[] around = {low, low + 1, low + n + 2, low + n + 1};
            for (int cell : fill(mesh, shapes.get(box % n % shapes.size()), around, box + box / n / 2)) {
                if (box < n) {
                    mesh.addToRegion(3, cell);
                }
            }
        }
        for (int column = 0; column < n; column++) {
            mesh.addToGroup(1, column, column + 1);
            mesh.addToGroup(7, n + 1 + column, n + 2 + column);
        }
        mesh.nameGroup(1, "bottom");
        mesh.nameRegion(3, "lower");
        return mesh.build();
    }

    private static int[] fill(MeshBuilder mesh, CellShape shape, int[] box, int turn) {
        if (shape == CellShape.QUADRILATERAL) {
            return new int[] {
                mesh.quadrilateral(box[turn % 4], box[(turn + 1) % 4], box[(turn + 2) % 4], box[(turn + 3) % 4])
            };
        }
        return new int[] {
            mesh.triangle(box[turn % 3], box[(turn + 1) % 3], box[(turn + 2) % 3]),
            mesh.triangle(box[2], box[3], box[0])
        };
    }

    static double area(Mesh mesh) {
        return IntStream.range(0, mesh.cellCount()).mapToDouble(mesh::area).sum();
    }

    /** The vertices at the start and the end of each edge of a group. */
    static IntStream ends(Mesh mesh, EdgeGroup group) {
        return IntStream.range(0, group.size())
                .flatMap(edge -> IntStream.of(
                        mesh.corner(group.cell(edge), group.side(edge)),
                        mesh.sideEnd(group.cell(edge), group.side(edge))));
    }

    /** A value that is equal for two meshes with the same vertices, cells and labels. */
    static List<?> fingerprint(Mesh mesh) {
        return List.of(
                IntStream.range(0, mesh.vertexCount())
                        .mapToObj(vertex -> List.of(mesh.x(vertex), mesh.y(vertex)))
                        .toList(),
                IntStream.range(0, mesh.cellCount())
                        .flatMap(cell ->
                                IntStream.range(0, mesh.cornerCount(cell)).map(k -> mesh.corner(cell, k)))
                        .boxed()
                        .toList(),
                mesh.groups().stream()
                        .map(group ->
                                List.of(group.label(), ends(mesh, group).boxed().toList()))
                        .toList(),
                mesh.regions().stream()
                        .map(region -> List.of(region.label(), region.size()))
                        .toList());
    }
}
