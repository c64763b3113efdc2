package io.subscale.data;

import io.subscale.api.mesh.Mesh;
import io.subscale.engine.CellLocator;
import java.lang.ref.WeakReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The mesh on which data are given, and the way from a point of another mesh to one of its cells. */
public final class Source {
    /** A point this far past a side, as a share of the cell's height, is still in the cell. */
    private static final double ON_SIDE = 1e-7;

    /** A longer walk costs more than a search. */
    private static final int LONGEST_WALK = 24;

    private static final int BLOCK = 1 << 14;

    /**
     * How another mesh lies on this one.
     *
     * @param starts for each of its cells, the cell here that is at its centre: where walks to its points start
     * @param same whether it has the very same cells, so that nothing need be searched
     * @param known where the points lie that a series was asked for
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
    record Placement(int[] starts, boolean same, KnownSpots known) {
        static final Placement UNKNOWN = new Placement(new int[0], false, new KnownSpots(0));
    }

    private final String file;
    private final Mesh mesh;
    private final double spacing;
    private @Nullable CellLocator locator;
    private final Object placing = new Object();
    private WeakReference<@Nullable Mesh> latest = new WeakReference<>(null);
    private Placement latestPlacement = Placement.UNKNOWN;

    /** A source whose {@code spacing} is the mean distance between scattered samples, or 0 for a mesh of a domain. */
    Source(String file, Mesh mesh, double spacing) {
        this.file = file;
        this.mesh = mesh;
        this.spacing = spacing;
    }

    String file() {
        return file;
    }

    Mesh mesh() {
        return mesh;
    }

    double spacing() {
        return spacing;
    }

    private synchronized CellLocator locator() {
        if (locator == null) {
            locator = new CellLocator(mesh);
        }
        return locator;
    }

    /** All components, all times and all runs on one mesh share it. */
    Placement placement(Mesh target) {
        synchronized (placing) {
            if (!latest.refersTo(target)) {
                boolean same = hasSameCells(target);
                int[] starts = new int[same ? 0 : target.cellCount()];
                IntStream.range(0, (starts.length + BLOCK - 1) / BLOCK)
                        .parallel()
                        .forEach(block -> findStarts(target, block * BLOCK, starts));
                latestPlacement = new Placement(starts, same, new KnownSpots(target.cellCount()));
                latest = new WeakReference<>(target);
            }
            return latestPlacement;
        }
    }

    private boolean hasSameCells(Mesh target) {
        boolean same = target.cellCount() == mesh.cellCount();
        for (int cell = 0; same && !target.equals(mesh) && cell < mesh.cellCount(); cell++) {
            same = target.cornerCount(cell) == mesh.cornerCount(cell);
            for (int k = 0; same && k < mesh.cornerCount(cell); k++) {
                int a = mesh.corner(cell, k);
                int b = target.corner(cell, k);
                same = mesh.x(a) == target.x(b) && mesh.y(a) == target.y(b);
            }
        }
        return same;
    }

    /** The linear or bilinear weights of a cell's corners at a point. */
    void weights(int cell, double x, double y, double[] weights) {
        if (mesh.cornerCount(cell) == 4) {
            CellLocator.weights(mesh, cell, x, y, weights);
            return;
        }
        double originX = mesh.x(mesh.corner(cell, 0));
        double originY = mesh.y(mesh.corner(cell, 0));
        double ux = mesh.x(mesh.corner(cell, 1)) - originX;
        double uy = mesh.y(mesh.corner(cell, 1)) - originY;
        double vx = mesh.x(mesh.corner(cell, 2)) - originX;
        double vy = mesh.y(mesh.corner(cell, 2)) - originY;
        double determinant = ux * vy - uy * vx;
        weights[1] = ((x - originX) * vy - (y - originY) * vx) / determinant;
        weights[2] = ((y - originY) * ux - (x - originX) * uy) / determinant;
        weights[0] = 1 - weights[1] - weights[2];
        weights[3] = 0;
    }

    /** On a refinement of this mesh, a cell's number tells its ancestor's, and nothing is searched. */
    private void findStarts(Mesh target, int first, int[] starts) {
        int family = target.cellCount() % mesh.cellCount() == 0 ? target.cellCount() / mesh.cellCount() : 0;
        double[] closest = new double[2];
        int found = 0;
        for (int cell = first; cell < Math.min(first + BLOCK, starts.length); cell++) {
            double x = centreX(target, cell);
            double y = centreY(target, cell);
            boolean inAncestor = family > 0 && exit(cell / family, x, y) < 0;
            found = inAncestor ? cell / family : nearest(found, x, y, closest);
            starts[cell] = found;
        }
    }

    /** The cell at or nearest to a point, looked for from a cell near it. Its nearest point goes into an array. */
    int nearest(int start, double x, double y, double[] closest) {
        int cell = start;
        for (int step = 0; step < LONGEST_WALK && cell >= 0; step++) {
            int side = exit(cell, x, y);
            if (side < 0) {
                closest[0] = x;
                closest[1] = y;
                return cell;
            }
            cell = mesh.neighbour(cell, side);
        }
        return locator().nearest(x, y, closest);
    }

    /** The side that a point is farthest past, or -1 if the cell holds it. */
    private int exit(int cell, double x, double y) {
        int exit = -1;
        double least = -2 * ON_SIDE * mesh.area(cell);
        int corners = mesh.cornerCount(cell);
        for (int side = 0; side < corners; side++) {
            int a = mesh.corner(cell, side);
            int b = mesh.corner(cell, side + 1 == corners ? 0 : side + 1);
            double left = (mesh.x(b) - mesh.x(a)) * (y - mesh.y(a)) - (mesh.y(b) - mesh.y(a)) * (x - mesh.x(a));
            if (left < least) {
                least = left;
                exit = side;
            }
        }
        return exit;
    }

    static double centreX(Mesh mesh, int cell) {
        double sum = 0;
        for (int k = 0; k < mesh.cornerCount(cell); k++) {
            sum += mesh.x(mesh.corner(cell, k));
        }
        return sum / mesh.cornerCount(cell);
    }

    static double centreY(Mesh mesh, int cell) {
        double sum = 0;
        for (int k = 0; k < mesh.cornerCount(cell); k++) {
            sum += mesh.y(mesh.corner(cell, k));
        }
        return sum / mesh.cornerCount(cell);
    }
}
