package io.subscale.api.mesh;

/** A labelled set of cells, such as one material. */
public final class Region {
    private final int id;
    private final String name;
    private final int[] cells;

    Region(int id, String name, int[] cells) {
        this.id = id;
        this.name = name;
        this.cells = cells;
    }

    /** The number that the mesh file gives the region. */
    public int id() {
        return id;
    }

    /** The name; empty if the region has only a number. */
    public String name() {
        return name;
    }

    /** The name, or else the number. */
    public String label() {
        return name.isEmpty() ? Integer.toString(id) : name;
    }

    /** The number of cells. */
    public int size() {
        return cells.length;
    }

    /** The cell at a position from 0 to {@link #size()}, in ascending order. */
    public int cell(int position) {
        return cells[position];
    }
}
