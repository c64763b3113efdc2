package io.subscale.api.mesh;

import io.subscale.api.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Collects vertices, cells and labels as a file lists them, and makes a sound {@link Mesh} of them: it turns clockwise
 * cells, counts a repeated cell once, drops unused vertices, and refuses degenerate and overlapping cells. What remains
 * keeps its order. Unmerged vertices, hanging nodes and separate parts get a note.
 * A builder belongs to one thread and builds one mesh.
 */
public final class MeshBuilder {
    private static final int FITS_IN_CACHE = 200_000;

    private double[] x;
    private double[] y;
    private int vertexCount;
    private int[] corners;
    private int cellCount;
    private final Labels groups = new Labels();
    private final Labels regions = new Labels();
    private final List<MeshField> fields = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** A builder that grows as needed. */
    public MeshBuilder() {
        this(0, 0);
    }

    /** A builder with room for so many vertices and cells; it still grows as needed. */
    public MeshBuilder(int vertices, int cells) {
        x = new double[vertices];
        y = new double[vertices];
        corners = new int[4 * cells];
    }

    /** Makes room for so many vertices and cells in all, for a reader that learns the counts as it goes. */
    public void reserve(int vertices, int cells) {
        // Growing by at least half keeps a long series of small requests linear.
        if (vertices > x.length) {
            x = Arrays.copyOf(x, Math.max(vertices, x.length + x.length / 2));
            y = Arrays.copyOf(y, x.length);
        }
        if (4 * cells > corners.length) {
            corners = Arrays.copyOf(corners, 4 * Math.max(cells, corners.length / 8 * 3));
        }
    }

    /** Adds a vertex and returns its number, counted from 0. */
    public int vertex(double abscissa, double ordinate) {
        if (!Double.isFinite(abscissa) || !Double.isFinite(ordinate)) {
            throw new InputException(
                    "",
                    "node " + (vertexCount + 1) + " is at (" + abscissa + ", " + ordinate + ")",
                    "Give every node finite coordinates.");
        }
        if (vertexCount == x.length) {
            x = Arrays.copyOf(x, 2 * vertexCount + 16);
            y = Arrays.copyOf(y, x.length);
        }
        x[vertexCount] = abscissa;
        y[vertexCount] = ordinate;
        return vertexCount++;
    }

    /** Adds a triangle on vertices already added, and returns its number, counted from 0 over all cells. */
    public int triangle(int a, int b, int c) {
        return cell(known(a), known(b), known(c), -1);
    }

    /** Adds a quadrilateral, with its corners in order around it, and returns its number. */
    public int quadrilateral(int a, int b, int c, int d) {
        return cell(known(a), known(b), known(c), known(d));
    }

    private int cell(int a, int b, int c, int d) {
        int at = 4 * cellCount;
        if (at == corners.length) {
            corners = Arrays.copyOf(corners, 2 * at + 64);
        }
        corners[at] = a;
        corners[at + 1] = b;
        corners[at + 2] = c;
        corners[at + 3] = d;
        return cellCount++;
    }

    private int known(int vertex) {
        if (vertex < 0 || vertex >= vertexCount) {
            throw new InputException(
                    "",
                    "a cell or edge uses node " + (vertex + 1L) + " (counted from 1) of " + vertexCount,
                    "Export the mesh again; its node numbers are inconsistent.");
        }
        return vertex;
    }

    /** Puts the edge between two vertices in a group. An edge that is no cell's side is dropped, with a note. */
    public void addToGroup(int id, int a, int b) {
        IntList ends = groups.members(id);
        ends.add(known(a));
        ends.add(known(b));
    }

    /** Names a group of edges. The group then exists even if it stays empty. */
    public void nameGroup(int id, String name) {
        groups.name(id, name);
    }

    /** Puts a cell in a region. */
    public void addToRegion(int id, int cell) {
        regions.members(id).add(Objects.checkIndex(cell, cellCount));
    }

    /** Names a region. The region then exists even if it stays empty. */
    public void nameRegion(int id, String name) {
        regions.name(id, name);
    }

    /**
     * Adds a data array. The builder takes over both arrays.
     *
     * @param values the tuples, one after another
     * @param tuples for each vertex or cell, as this builder numbers them, its tuple, or -1 if it has none
     */
    public void field(String name, MeshField.Location location, int components, double[] values, int[] tuples) {
        if (components < 1 || values.length % components != 0) {
            throw new IllegalArgumentException(values.length + " values make no tuples of " + components);
        }
        fields.add(new MeshField(name, location, components, values, tuples));
    }

    /** Adds a sentence to {@link Mesh#notes()}. */
    public void note(String sentence) {
        notes.add(sentence);
    }

    /**
     * Makes the mesh.
     *
     * @throws InputException if there is no cell, or a cell is degenerate or overlaps its neighbour
     */
    public Mesh build() {
        return build(false);
    }

    /**
     * As {@link #build()}, but a mesh of more than 200,000 cells is numbered anew so that neighbours lie close in memory.
     * On a mesh generator's output that can halve the time of a solve.
     */
    public Mesh buildForSpeed() {
        return build(cellCount > FITS_IN_CACHE);
    }

    private Mesh build(boolean local) {
        if (cellCount == 0) {
            throw new InputException(
                    "", "the mesh has no triangles or quadrilaterals", "Mesh the surface, not only its boundary.");
        }
        Cleaning clean = new Cleaning(
                vertexCount == x.length ? x : Arrays.copyOf(x, vertexCount),
                vertexCount == y.length ? y : Arrays.copyOf(y, vertexCount),
                4 * cellCount == corners.length ? corners : Arrays.copyOf(corners, 4 * cellCount),
                local);
        return clean.mesh(groups, regions, fields, notes);
    }
}
