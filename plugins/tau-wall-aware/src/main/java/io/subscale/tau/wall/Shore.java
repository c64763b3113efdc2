package io.subscale.tau.wall;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.tau.Domain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the free nodes of linear elements that the layers of outflow walls may reach. */
final class Shore {
    /** Rings of nodes. At a Péclet number of 1 a layer falls to 0.25% over three cells. */
    private static final int RINGS = 3;

    /** The distance, in thicknesses, at which a layer is faint. */
    private static final double REACH = -Math.log(Patch.FAINT);

    /** Rings thinner than so many thicknesses resolve the layer, and a fit would only chase the error of its model. */
    private static final double RESOLVED = 0.6;

    /** A vertex with the cells around it and the walls near it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Node(int vertex, int[] cells, List<Wall> walls) {}

    private final Domain domain;
    private final Mesh mesh;
    private final Map<Integer, Node> nodes = new LinkedHashMap<>();

    /** The vertices that are in a ring of the present wall. */
    private final BitSet listed = new BitSet();

    private Shore(Domain domain) {
        this.domain = domain;
        mesh = domain.mesh();
    }

    static Collection<Node> nodes(Domain domain, List<Wall> walls) {
        Shore shore = new Shore(domain);
        for (Wall wall : walls) {
            if (wall.crossed) {
                shore.spread(wall);
            }
        }
        return shore.nodes.values();
    }

    /** Places the vertices beside a wall, ring by ring. The last ring serves only as neighbours. */
    private void spread(Wall wall) {
        listed.clear();
        Map<Integer, Integer> cellOfVertex = new LinkedHashMap<>();
        for (Side side : wall.sides) {
            cellOfVertex.put(side.start, side.cell);
            cellOfVertex.put(side.end, side.cell);
            listed.set(side.start);
            listed.set(side.end);
        }
        for (int ring = 0; ring <= RINGS; ring++) {
            Map<Integer, Integer> next = new LinkedHashMap<>();
            for (Map.Entry<Integer, Integer> entry : cellOfVertex.entrySet()) {
                visit(entry.getKey(), entry.getValue(), ring, wall, next);
            }
            cellOfVertex = next;
        }
    }

    private void visit(int vertex, int first, int ring, Wall wall, Map<Integer, Integer> next) {
        int[] cells = around(vertex, first);
        int side = wall.nearestSide(vertex);
        double depth = ring == 0 ? 0 : wall.distance(vertex) / wall.thickness(vertex);
        if (depth < ring * RESOLVED) {
            return;
        }
        boolean reached = ring < RINGS && depth <= REACH;
        for (int cell : cells) {
            for (int k = mesh.cornerCount(cell) - 1; k >= 0; k--) {
                int corner = mesh.corner(cell, k);
                if (corner != vertex) {
                    wall.place(corner, side);
                    if (reached && !listed.get(corner)) {
                        listed.set(corner);
                        next.put(corner, cell);
                    }
                }
            }
        }
        if (!domain.isFixed(vertex)) {
            Node node = nodes.get(vertex);
            if (node == null) {
                node = new Node(vertex, cells, new ArrayList<>(2));
                nodes.put(vertex, node);
            }
            // Where the mesh is pinched, a vertex has cells on another side that this wall does not reach.
            if (contains(node.cells(), first)) {
                node.walls().add(wall);
            }
        }
    }

    private static boolean contains(int[] cells, int cell) {
        for (int other : cells) {
            if (other == cell) {
                return true;
            }
        }
        return false;
    }

    /** The cells at a vertex that can be reached from one of them without crossing a wall. */
    private int[] around(int vertex, int first) {
        boolean fixed = domain.isFixed(vertex);
        int start = 0;
        while (mesh.corner(first, start) != vertex) {
            start++;
        }
        int[] cells = new int[8];
        int count = 0;
        cells[count++] = first;
        // Clockwise over the sides that start at the vertex, and if that meets a wall, back over those that end there.
        for (int way = 1; way >= -1; way -= 2) {
            int cell = first;
            int side = way > 0 ? start : turn(first, start, way);
            for (int across;
                    (across = mesh.neighbour(cell, side)) >= 0 && !(fixed && Outflow.isFixed(domain, cell, side)); ) {
                if (across == first) {
                    return Arrays.copyOf(cells, count);
                }
                cells = count < cells.length ? cells : Arrays.copyOf(cells, 2 * count);
                cells[count++] = across;
                side = turn(across, mesh.neighbourSide(cell, side), way);
                cell = across;
            }
        }
        return Arrays.copyOf(cells, count);
    }

    private int turn(int cell, int side, int way) {
        int sides = mesh.cornerCount(cell);
        return (side + way + sides) % sides;
    }
}
