package io.subscale.library.plot;

import io.subscale.api.mesh.Mesh;

/** Paints a surface into a box: each pixel takes the colour of the value at its centre. */
public final class MapPainter {
    /** The size in pixels of the flat pieces in which a curved cell is drawn. */
    private static final double FACET = 6;

    private final Canvas canvas;
    private final Box box;
    private final Axis horizontal;
    private final Axis vertical;
    private final Axis colours;
    private final Facets facets;

    /** A painter of maps that fill the box with this extent, which must hold their meshes. */
    public MapPainter(Canvas canvas, Box box, Extent extent, Axis colours) {
        this.canvas = canvas;
        this.box = box;
        this.horizontal = Axis.linear(extent.x());
        this.vertical = Axis.linear(extent.y());
        this.colours = colours;
        this.facets = new Facets(canvas);
    }

    /** Paints the cells, and then draws the boundary of the mesh. */
    public void paint(Surface surface, Pen boundary) {
        Mesh mesh = surface.mesh();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            paint(surface, cell);
        }
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            outline(mesh, cell, boundary);
        }
    }

    private void paint(Surface surface, int cell) {
        Mesh mesh = surface.mesh();
        int corners = mesh.cornerCount(cell);
        for (int k = 0; k < 4; k++) {
            int corner = k % corners;
            int vertex = mesh.corner(cell, corner);
            place(k, mesh.x(vertex), mesh.y(vertex), surface.atCorner(cell, corner));
        }
        int pieces = surface.isCurved(cell) ? (int) Math.ceil(facets.size() / FACET) : 1;
        if (pieces > 1) {
            paintInPieces(surface, cell, pieces);
        } else {
            facets.fill(corners);
        }
    }

    private void paintInPieces(Surface surface, int cell, int pieces) {
        for (int i = 0; i < pieces; i++) {
            for (int j = 0; j < pieces; j++) {
                for (int k = 0; k < 4; k++) {
                    int right = k == 1 || k == 2 ? 1 : 0;
                    int up = k / 2;
                    placeWithin(k, surface, cell, (i + right) / (double) pieces, (j + up) / (double) pieces);
                }
                facets.fill(4);
            }
        }
    }

    /** Places a corner of the facet by the cell's bilinear map, to which a triangle's first corner is also its last. */
    private void placeWithin(int k, Surface surface, int cell, double xi, double eta) {
        Mesh mesh = surface.mesh();
        int origin = mesh.corner(cell, 0);
        double dx = 0;
        double dy = 0;
        double change = 0;
        for (int corner = 1; corner < mesh.cornerCount(cell); corner++) {
            double weight = (corner == 3 ? 1 - xi : xi) * (corner == 1 ? 1 - eta : eta);
            dx += weight * (mesh.x(mesh.corner(cell, corner)) - mesh.x(origin));
            dy += weight * (mesh.y(mesh.corner(cell, corner)) - mesh.y(origin));
            change += weight * (surface.atCorner(cell, corner) - surface.atCorner(cell, 0));
        }
        double x = mesh.x(origin) + dx;
        double y = mesh.y(origin) + dy;
        // Far from the origin x and y are rounded coarsely, which would open cracks between cells.
        facets.corner(
                k,
                column(mesh.x(origin)) + box.width() * dx / horizontal.range().length(),
                row(mesh.y(origin)) - box.height() * dy / vertical.range().length(),
                colours.fraction(surface.at(x, y, surface.atCorner(cell, 0) + change)));
    }

    private void place(int k, double x, double y, double value) {
        facets.corner(k, column(x), row(y), colours.fraction(value));
    }

    private void outline(Mesh mesh, int cell, Pen pen) {
        for (int side = 0; side < mesh.cornerCount(cell); side++) {
            if (mesh.neighbour(cell, side) < 0) {
                int from = mesh.corner(cell, side);
                int to = mesh.sideEnd(cell, side);
                canvas.line(column(mesh.x(from)), row(mesh.y(from)), column(mesh.x(to)), row(mesh.y(to)), pen);
            }
        }
    }

    private double column(double x) {
        return box.x(horizontal.fraction(x));
    }

    private double row(double y) {
        return box.y(vertical.fraction(y));
    }
}
