package io.subscale.library.scan;

import io.subscale.api.InputException;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshBuilder;

/** A mesh while a file is read: a {@link MeshBuilder} with the checks and notes that all formats have in common. */
public final class Draft {
    /** The fourth corner of a triangle. */
    public static final int NONE = -1;

    private final MeshBuilder builder = new MeshBuilder();
    private final Plane plane = new Plane();
    private int nodes;
    private int cells;
    private boolean highOrder;

    /** The builder, for labels, fields and notes. Nodes and cells go through the draft. */
    public MeshBuilder builder() {
        return builder;
    }

    public int nodeCount() {
        return nodes;
    }

    public int cellCount() {
        return cells;
    }

    /** Makes room for more nodes and cells, or refuses them if memory is short. The counts must have been checked. */
    public void expect(long moreNodes, long moreCells) {
        Limits.checkMesh(nodes + moreNodes, cells + moreCells);
        builder.reserve((int) (nodes + moreNodes), (int) (cells + moreCells));
    }

    /** Adds a node and returns its number. */
    public int node(double x, double y, double z) {
        if (!Double.isFinite(z)) {
            throw new InputException(
                    "", "node " + (nodes + 1) + " has z = " + z, "Give every node finite coordinates.");
        }
        plane.node(nodes++, x, y, z);
        return builder.vertex(x, y);
    }

    /** The node that a cursor has just named by its position, counted from 1. */
    public int nodeAt(long position, Cursor cursor) {
        if (position < 1 || position > nodes) {
            throw cursor.fault(
                    "node " + position + " is used, but the nodes are numbered from 1 to " + nodes, Cursor.DAMAGED);
        }
        return (int) position - 1;
    }

    /** Adds a quadrilateral, or a triangle if the last corner is {@link #NONE}, and returns its number. */
    public int cell(int a, int b, int c, int d) {
        int cell = d == NONE ? builder.triangle(a, b, c) : builder.quadrilateral(a, b, c, d);
        if (plane.inDoubt()) {
            plane.corner(a);
            plane.corner(b);
            plane.corner(c);
            plane.corner(d == NONE ? a : d);
        }
        cells++;
        return cell;
    }

    /** Records that some cell has more nodes than corners. */
    public void highOrder() {
        highOrder = true;
    }

    /** For a format with no end mark: says so if the last number could have been cut short. */
    public void noteOpenEnd(Scanner scanner) {
        if (scanner.atEnd() && scanner.endsInNumber()) {
            builder.note(scanner.content.path().getFileName()
                    + " ends without a line break; if it was truncated, its last number is wrong.");
        }
    }

    /** The refusal of a volume mesh. */
    public static InputException volume(Cursor cursor, String evidence) {
        return cursor.fault(
                "the mesh is 3D: it has " + evidence,
                "Subscale solves in 2D. Mesh a surface in the xy plane, or export a slice at constant z.");
    }

    public Mesh build() {
        plane.check();
        if (highOrder) {
            builder.note("The mesh has high-order cells; only their corners are used, so their sides are straight.");
        }
        return builder.buildForSpeed();
    }
}
