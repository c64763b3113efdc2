package io.subscale.api.mesh;

import java.util.List;

/**
 * An immutable mesh of triangles and convex quadrilaterals, made by a {@link MeshBuilder}. Every cell is
 * counterclockwise and every vertex is in a cell. Side {@code k} of a cell runs from corner {@code k} to the next.
 */
public final class Mesh {
    private final double[] x;
    private final double[] y;
    private final int[] corners;
    private final int[] twins;
    private final int quadrilaterals;
    private final EdgeGroup boundary;
    private final List<EdgeGroup> groups;
    private final List<Region> regions;
    private final List<MeshField> fields;
    private final List<String> notes;

    Mesh(
            double[] x,
            double[] y,
            Topology topology,
            List<EdgeGroup> groups,
            List<Region> regions,
            List<MeshField> fields,
            List<String> notes) {
        this.x = x;
        this.y = y;
        this.corners = topology.corners();
        this.twins = topology.twins();
        this.quadrilaterals = topology.quadrilaterals();
        this.boundary = new EdgeGroup(-1, "all", topology.boundary());
        this.groups = List.copyOf(groups);
        this.regions = List.copyOf(regions);
        this.fields = List.copyOf(fields);
        this.notes = List.copyOf(notes);
    }

    /** The number of vertices. */
    public int vertexCount() {
        return x.length;
    }

    /** The abscissa of a vertex. */
    public double x(int vertex) {
        return x[vertex];
    }

    /** The ordinate of a vertex. */
    public double y(int vertex) {
        return y[vertex];
    }

    /** The number of cells. */
    public int cellCount() {
        return corners.length / 4;
    }

    /** The number of cells of one shape. */
    public int cellCount(CellShape shape) {
        return shape == CellShape.QUADRILATERAL ? quadrilaterals : cellCount() - quadrilaterals;
    }

    /** The shape of a cell. */
    public CellShape shape(int cell) {
        return cornerCount(cell) == 3 ? CellShape.TRIANGLE : CellShape.QUADRILATERAL;
    }

    /** The number of corners, and of sides, of a cell. */
    public int cornerCount(int cell) {
        return corners[4 * cell + 3] < 0 ? 3 : 4;
    }

    /** The vertex at corner {@code k} of a cell, where side {@code k} starts. */
    public int corner(int cell, int k) {
        return corners[4 * cell + k];
    }

    /** The vertex where a side ends. */
    public int sideEnd(int cell, int side) {
        return corners[Topology.next(corners, 4 * cell + side)];
    }

    /** The cell across a side, or -1 on the boundary. */
    public int neighbour(int cell, int side) {
        return twins[4 * cell + side] >> 2;
    }

    /** The number that a side has in the cell across it, or -1 on the boundary. */
    public int neighbourSide(int cell, int side) {
        int twin = twins[4 * cell + side];
        return twin < 0 ? -1 : twin & 3;
    }

    /** The area of a cell. */
    public double area(int cell) {
        int a = corners[4 * cell];
        int b = corners[4 * cell + 1];
        int c = corners[4 * cell + 2];
        int d = cornerCount(cell) == 3 ? a : corners[4 * cell + 3];
        return 0.5 * ((x[c] - x[a]) * (y[d] - y[b]) - (y[c] - y[a]) * (x[d] - x[b]));
    }

    /** Every edge that has a cell on one side only. Its name is {@code all} and its id is -1. */
    public EdgeGroup boundary() {
        return boundary;
    }

    /** The labelled groups of edges, by id. An edge may be in several or none; a named group may be empty. */
    public List<EdgeGroup> groups() {
        return groups;
    }

    /** The labelled groups of cells, by id. A cell may be in several or none; a named region may be empty. */
    public List<Region> regions() {
        return regions;
    }

    /** The data arrays that came with the mesh. */
    public List<MeshField> fields() {
        return fields;
    }

    /** What the user should know about how the mesh was read, a sentence each. */
    public List<String> notes() {
        return notes;
    }
}
