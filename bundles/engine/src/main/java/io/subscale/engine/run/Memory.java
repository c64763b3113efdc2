package io.subscale.engine.run;

import io.subscale.api.InputException;
import io.subscale.api.solver.LinearSolver;
import io.subscale.engine.plugin.Installed;
import io.subscale.engine.space.Basis;
import io.subscale.engine.space.Elements;
import java.util.Locale;

/** Estimates the heap that a problem needs, so that one too large is refused before the long work. */
public final class Memory {
    /** Corners, neighbours, and what building the mesh takes on the way. */
    private static final int MESH_BYTES_PER_CELL = 64;

    /** Velocity, tau, Péclet number and the strips. */
    private static final int RUN_BYTES_PER_CELL = 36;

    private static final int VECTORS = 12;

    /** Separators two nodes thick make the factors so many times larger, as measured on a grid of linear elements. */
    private static final double WIDE_FILL = 2.5;

    /** Indices are ints; this leaves room for four to a cell. */
    private static final long MOST_CELLS = 500_000_000;

    private Memory() {}

    public static void checkMesh(long cells) {
        require((double) cells * MESH_BYTES_PER_CELL, String.format(Locale.ROOT, "a mesh of %,d cells", cells), (double)
                cells);
    }

    /** {@code wide} says that a stabilization couples the nodes of neighbouring cells. */
    public static void checkProblem(
            long triangles,
            long quadrilaterals,
            Elements elements,
            Installed<LinearSolver> solver,
            boolean unsteady,
            boolean wide) {
        double unknowns = triangles * unknownsPerCell(elements.triangle())
                + quadrilaterals * unknownsPerCell(elements.quadrilateral());
        double entries = triangles * entriesPerCell(elements.triangle(), wide)
                + quadrilaterals * entriesPerCell(elements.quadrilateral(), wide);
        double cells = (double) triangles + quadrilaterals;
        double own = cells * (MESH_BYTES_PER_CELL + RUN_BYTES_PER_CELL)
                + unknowns * VECTORS * Double.BYTES
                + entries * (Integer.BYTES + (unsteady ? 3 : 1) * Double.BYTES);
        double factors = solver.call(() -> solver.plugin().memoryBytes((long) unknowns, (long) entries));
        String what = String.format(Locale.ROOT, "a problem of about %,.0f unknowns", unknowns);
        require(own + (wide ? WIDE_FILL : 1) * factors, what, Math.max(cells, entries / 4));
    }

    /** In a large mesh a triangle has half a vertex to itself and a quadrilateral one; each has half of its sides. */
    private static double unknownsPerCell(Basis basis) {
        int corners = basis.shape().corners();
        return basis.size() - corners - corners * (basis.sideSize() - 2) / 2.0 + (corners - 2) / 2.0;
    }

    /** The pairs of nodes in a cell; those on one side are shared with a neighbour. */
    private static double entriesPerCell(Basis basis, boolean wide) {
        int shared = basis.shape().corners() * basis.sideSize() * (basis.sideSize() - 1);
        // Of the pairs across a side, about a quarter are met across another too.
        double across = wide ? 0.75 * basis.shape().corners() * Math.pow(basis.size() - basis.sideSize(), 2) : 0;
        return basis.size() * (basis.size() - 1.0) - shared / 2.0 + unknownsPerCell(basis) + across;
    }

    private static void require(double bytes, String what, double indexedCells) {
        double heap = (double) Runtime.getRuntime().maxMemory();
        if (bytes > heap) {
            throw new InputException(
                    "mesh",
                    what + " needs about " + size(bytes) + " of memory, and Java may use " + size(heap),
                    "Use a coarser mesh, or a larger heap if the machine has the memory: SUBSCALE_JAVA_OPTS=-Xmx"
                            + (long) Math.ceil(1.25 * bytes / (1 << 30)) + "g.");
        }
        if (indexedCells > MOST_CELLS) {
            throw new InputException("mesh", what + " is past the limit of 32-bit indices", "Use a coarser mesh.");
        }
    }

    private static String size(double bytes) {
        return bytes < 1e9
                ? String.format(Locale.ROOT, "%.0f MB", bytes / 1e6)
                : String.format(Locale.ROOT, "%,.1f GB", bytes / 1e9);
    }
}
