package io.subscale.mesh.rectangle;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshBuilder;
import io.subscale.api.mesh.MeshGenerator;
import io.subscale.api.mesh.Rectangle;
import org.osgi.service.component.annotations.Component;

/** Meshes a rectangle with equal boxes. Vertices and cells are numbered row by row from the bottom left. */
@Component
public final class RegularGrid implements MeshGenerator {
    private static final int BOTTOM = 1;
    private static final int RIGHT = 2;
    private static final int TOP = 3;
    private static final int LEFT = 4;

    @Override
    public String name() {
        return "rectangle";
    }

    @Override
    public String description() {
        return "Regular grid of triangles or quadrilaterals on a rectangle";
    }

    @Override
    public Mesh generate(Rectangle rectangle) {
        int columns = rectangle.columns();
        int rows = rectangle.rows();
        int cellsPerBox = rectangle.cells() == Rectangle.Cells.QUADRILATERAL ? 1 : 2;
        MeshBuilder mesh = new MeshBuilder((columns + 1) * (rows + 1), cellsPerBox * columns * rows);
        double[] xs = divide(rectangle.x0(), rectangle.x1(), columns);
        for (double y : divide(rectangle.y0(), rectangle.y1(), rows)) {
            for (double x : xs) {
                mesh.vertex(x, y);
            }
        }
        for (int row = 0; row < rows; row++) {
            fillRow(mesh, row * (columns + 1), columns, rectangle.cells());
        }
        side(mesh, BOTTOM, "bottom", 0, 1, columns);
        side(mesh, RIGHT, "right", columns, columns + 1, rows);
        side(mesh, TOP, "top", rows * (columns + 1), 1, columns);
        side(mesh, LEFT, "left", 0, columns + 1, rows);
        return mesh.build();
    }

    /** Hits both ends exactly, and round fractions such as 0.7 too, since users' predicates compare with them. */
    private static double[] divide(double from, double to, int parts) {
        double[] points = new double[parts + 1];
        for (int i = 1; i < parts; i++) {
            points[i] = (from * (parts - i) + to * i) / parts;
        }
        points[0] = from;
        points[parts] = to;
        return points;
    }

    private static void fillRow(MeshBuilder mesh, int first, int columns, Rectangle.Cells cells) {
        for (int below = first; below < first + columns; below++) {
            int above = below + columns + 1;
            switch (cells) {
                case QUADRILATERAL -> mesh.quadrilateral(below, below + 1, above + 1, above);
                case FALLING -> {
                    mesh.triangle(below, below + 1, above);
                    mesh.triangle(above + 1, above, below + 1);
                }
                case RISING -> {
                    mesh.triangle(below + 1, above + 1, below);
                    mesh.triangle(above, below, above + 1);
                }
            }
        }
    }

    private static void side(MeshBuilder mesh, int id, String name, int first, int stride, int edges) {
        mesh.nameGroup(id, name);
        for (int i = 0; i < edges; i++) {
            mesh.addToGroup(id, first + i * stride, first + (i + 1) * stride);
        }
    }
}
