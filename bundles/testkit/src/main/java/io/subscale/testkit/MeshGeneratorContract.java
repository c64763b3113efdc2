package io.subscale.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.mesh.CellShape;
import io.subscale.api.mesh.EdgeGroup;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshGenerator;
import io.subscale.api.mesh.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;

/** The contract of a {@link MeshGenerator}: it fills a rectangle of any size with the cells asked for, and labels its sides. */
@ConsumerType
public abstract class MeshGeneratorContract extends PluginContract<MeshGenerator> {
    /** For subclasses. */
    protected MeshGeneratorContract() {}

    @Test
    final void fillsTheRectangleWithTheCellsAskedFor() {
        for (Rectangle rectangle : rectangles()) {
            Mesh mesh = plugin().generate(rectangle);
            int boxes = rectangle.columns() * rectangle.rows();
            assertEquals(
                    rectangle.cells() == Rectangle.Cells.QUADRILATERAL ? List.of(0, boxes) : List.of(2 * boxes, 0),
                    List.of(mesh.cellCount(CellShape.TRIANGLE), mesh.cellCount(CellShape.QUADRILATERAL)),
                    "Each box becomes two triangles or one quadrilateral. Their numbers for " + rectangle);
            double area = (rectangle.x1() - rectangle.x0()) * (rectangle.y1() - rectangle.y0());
            assertEquals(area, SampleMeshes.area(mesh), 1e-12 * area, "The cells must cover " + rectangle);
            assertEquals(
                    2 * (rectangle.columns() + rectangle.rows()),
                    mesh.boundary().size(),
                    "Neighbours must share their vertices, or a slit runs between them. The boundary edges");
        }
    }

    @Test
    final void cutsBoxesAlongTheDiagonalAskedFor() {
        for (Rectangle.Cells cells : List.of(Rectangle.Cells.FALLING, Rectangle.Cells.RISING)) {
            Mesh mesh = plugin().generate(new Rectangle(0, 0, 3, 2, 3, 2, cells));
            double slope = cells == Rectangle.Cells.RISING ? 1 : -1;
            for (int side = 0; side < 3 * mesh.cellCount(); side++) {
                int from = mesh.corner(side / 3, side % 3);
                int to = mesh.sideEnd(side / 3, side % 3);
                assertTrue(
                        slope * (mesh.x(to) - mesh.x(from)) * (mesh.y(to) - mesh.y(from)) > -ReferenceCell.ROUNDING,
                        "Cell " + side / 3 + " has the wrong diagonal for " + cells + ", as seen from left to right.");
            }
        }
    }

    @Test
    final void labelsItsFourSides() {
        for (Rectangle rectangle : rectangles()) {
            Mesh mesh = plugin().generate(rectangle);
            assertEquals(
                    List.of("1 bottom", "2 right", "3 top", "4 left"),
                    mesh.groups().stream()
                            .map(group -> group.id() + " " + group.name())
                            .toList(),
                    "Case files name the sides by these numbers and names");
            requireSide(mesh, 0, rectangle.columns(), vertex -> mesh.y(vertex) == rectangle.y0());
            requireSide(mesh, 1, rectangle.rows(), vertex -> mesh.x(vertex) == rectangle.x1());
            requireSide(mesh, 2, rectangle.columns(), vertex -> mesh.y(vertex) == rectangle.y1());
            requireSide(mesh, 3, rectangle.rows(), vertex -> mesh.x(vertex) == rectangle.x0());
        }
    }

    @Test
    final void isRepeatableOnManyThreads() throws Exception {
        MeshGenerator generator = plugin();
        Repeatability.acrossThreads(variant ->
                SampleMeshes.fingerprint(generator.generate(rectangles().get(variant))));
    }

    private static void requireSide(Mesh mesh, int index, int edges, IntPredicate isOnSide) {
        EdgeGroup group = mesh.groups().get(index);
        assertTrue(
                group.size() == edges && SampleMeshes.ends(mesh, group).allMatch(isOnSide),
                "The group " + group.name() + " must be the whole of that side, with exactly the given coordinate:"
                        + " users' predicates compare with it.");
    }

    private static List<Rectangle> rectangles() {
        return Arrays.stream(Rectangle.Cells.values())
                .flatMap(cells -> Stream.of(
                        new Rectangle(-0.3, 0.1, 0.7, 0.9, 7, 3, cells),
                        new Rectangle(0, 0, 3e-9, 1e-9, 1, 1, cells),
                        new Rectangle(1e9, -2e9, 4e9, 1e9, 2, 11, cells)))
                .toList();
    }
}
