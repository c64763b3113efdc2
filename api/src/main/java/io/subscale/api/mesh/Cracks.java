package io.subscale.api.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Looks along the boundary for places where cells touch but are not joined. A solver takes these for sealed walls,
 * which is right for a baffle and wrong for a mesh whose parts were never merged; only the user can tell which.
 */
final class Cracks {
    /** As a share of an edge's length, what counts as no gap. Coordinates in single precision stay within it. */
    private static final double GAP = 1e-4;

    private final double[] x;
    private final double[] y;
    private final int[] corners;
    private final int[] twins;
    private final int[] boundary;
    private int hangingNode = -1;

    Cracks(double[] x, double[] y, Topology topology) {
        this.x = x;
        this.y = y;
        corners = topology.corners();
        twins = topology.twins();
        boundary = topology.boundary();
    }

    void report(List<String> notes) {
        int parts = countParts();
        int doubled = coincidentVertex();
        if (doubled >= 0) {
            add(
                    notes,
                    "Some vertices coincide but are not merged",
                    ", as at " + describe(doubled) + ". Nothing passes between their cells; "
                            + "unless a thin wall is meant, merge them (in Gmsh: Coherence).");
        }
        if (hangingNode >= 0) {
            add(
                    notes,
                    "The mesh has hanging nodes",
                    ", as at " + describe(hangingNode) + ". Nothing passes through the edge that one lies on; "
                            + "use a conforming mesh.");
        }
        if (parts > 1) {
            add(
                    notes,
                    "The mesh is in separate parts",
                    ": " + parts + " that share no edge. If they should touch or they overlap, join them "
                            + "(in Gmsh: BooleanFragments).");
        }
    }

    /** A refined mesh inherits the notes of the coarse one, and should not get each again. */
    private static void add(List<String> notes, String finding, String details) {
        if (notes.stream().noneMatch(note -> note.startsWith(finding))) {
            notes.add(finding + details);
        }
    }

    /** Each part has one counterclockwise loop of boundary; holes and cracks have clockwise or flat ones. */
    private int countParts() {
        BitSet seen = new BitSet(corners.length);
        int parts = 0;
        for (int side : boundary) {
            if (!seen.get(side) && enclosesCells(side, seen)) {
                parts++;
            }
        }
        return parts;
    }

    private boolean enclosesCells(int first, BitSet seen) {
        int origin = corners[first];
        double area = 0;
        int folds = 0;
        int side = first;
        do {
            seen.set(side);
            int following = following(side);
            area += cross(origin, corners[side], corners[following]);
            folds += isFold(side, following) ? 1 : 0;
            side = following;
        } while (side != first);
        // The area within a crack is rounding, of either sign; its two ends give it away.
        return area > 0 && folds < 2;
    }

    /** The boundary side that starts where one ends, found by turning through the cells at that vertex. */
    private int following(int side) {
        int next = Topology.next(corners, side);
        while (twins[next] >= 0) {
            next = Topology.next(corners, twins[next]);
        }
        return next;
    }

    /** Whether the boundary turns back on itself around a gap. The nearer end then hangs on the longer edge. */
    private boolean isFold(int side, int following) {
        int a = corners[side];
        int b = corners[following];
        int c = end(following);
        double back = distance(a, b);
        double forth = distance(b, c);
        if (dot(b, a, c) <= 0 || Math.abs(cross(b, a, c)) > GAP * back * forth || isTip(side, following)) {
            return false;
        }
        if (hangingNode < 0 && Math.abs(back - forth) > GAP * back) {
            hangingNode = back < forth ? a : c;
        }
        return true;
    }

    /** Whether all cells between two sides point one way, so that the sharp turn is a thin corner of the domain. */
    private boolean isTip(int side, int following) {
        for (int next = Topology.next(corners, side); next != following; next = Topology.next(corners, twins[next])) {
            if (dot(corners[next], corners[side], end(next)) <= 0) {
                return false;
            }
        }
        return true;
    }

    /** Boundary vertices are rounded to a grid far finer than any boundary edge; two on one grid point coincide. */
    private int coincidentVertex() {
        BitSet onBoundary = new BitSet(x.length);
        double shortest = Double.POSITIVE_INFINITY;
        double longest = 0;
        for (int side : boundary) {
            onBoundary.set(corners[side]);
            double length = distance(corners[side], end(side));
            shortest = Math.min(shortest, length);
            longest = Math.max(longest, length);
        }
        double grid = Math.scalb(1.0, Math.getExponent(Math.max(GAP * shortest, Math.ulp(longest))));
        int[] slots = new int[4 * Integer.highestOneBit(onBoundary.cardinality())];
        Arrays.fill(slots, -1);
        for (int vertex = onBoundary.nextSetBit(0); vertex >= 0; vertex = onBoundary.nextSetBit(vertex + 1)) {
            int slot = hash(vertex, grid) & (slots.length - 1);
            for (; slots[slot] >= 0; slot = (slot + 1) & (slots.length - 1)) {
                if (distance(slots[slot], vertex) <= 2 * grid) {
                    return vertex;
                }
            }
            slots[slot] = vertex;
        }
        return -1;
    }

    private int hash(int vertex, double grid) {
        long hash = Double.doubleToLongBits(Math.rint(x[vertex] / grid) + 0.0) * 0x9E3779B97F4A7C15L;
        hash = Long.rotateLeft(hash, 29) ^ Double.doubleToLongBits(Math.rint(y[vertex] / grid) + 0.0);
        hash = (hash ^ (hash >>> 32)) * 0x9E3779B97F4A7C15L;
        return (int) (hash >>> 33);
    }

    private int end(int side) {
        return corners[Topology.next(corners, side)];
    }

    private double cross(int origin, int a, int b) {
        return (x[a] - x[origin]) * (y[b] - y[origin]) - (y[a] - y[origin]) * (x[b] - x[origin]);
    }

    private double dot(int origin, int a, int b) {
        return (x[a] - x[origin]) * (x[b] - x[origin]) + (y[a] - y[origin]) * (y[b] - y[origin]);
    }

    private double distance(int a, int b) {
        return Math.sqrt((x[a] - x[b]) * (x[a] - x[b]) + (y[a] - y[b]) * (y[a] - y[b]));
    }

    private String describe(int vertex) {
        return "(" + x[vertex] + ", " + y[vertex] + ")";
    }
}
