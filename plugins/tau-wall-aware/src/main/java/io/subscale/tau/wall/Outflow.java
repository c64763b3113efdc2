package io.subscale.tau.wall;

import io.subscale.api.mesh.EdgeGroup;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Condition;
import io.subscale.api.problem.Problem;
import io.subscale.api.tau.Domain;
import io.subscale.api.tau.MutableCell;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the sides of linear elements with a fixed value by which the flow leaves, and in a steady problem those that it
 * passes, and strings them into walls without corners.
 */
final class Outflow {
    /** The tangent of the least angle at which flow counts as crossing a side. Along a wall the layer is not exponential. */
    static final double GRAZING = 1.0 / 1024;

    /** A wall that turns inwards by more radians than this has a corner. No regular polygon is on the border. */
    private static final double CORNER = 1;

    private Outflow() {}

    static List<Wall> walls(Domain domain) {
        Map<Integer, Side> sides = sides(domain);
        Map<Integer, Side> left = new LinkedHashMap<>(sides);
        Problem problem = domain.problem().orElse(null);
        Upstream data =
                sides.isEmpty() || problem == null || problem.time().isPresent() ? null : new Upstream(domain, problem);
        List<Wall> walls = new ArrayList<>();
        for (Side side : sides.values()) {
            Side before = sides.get(beyond(domain, side, -1));
            if (before == null || !continues(before, side)) {
                walls.add(new Wall(domain.mesh(), take(domain, side, left), data));
            }
        }
        // What is left are closed curves.
        while (!left.isEmpty()) {
            walls.add(new Wall(
                    domain.mesh(), take(domain, left.values().iterator().next(), left), data));
        }
        return walls;
    }

    private static List<Side> take(Domain domain, Side first, Map<Integer, Side> left) {
        List<Side> wall = new ArrayList<>();
        Side side = first;
        do {
            wall.add(side);
            left.remove(4 * side.cell + side.number);
            side = left.get(beyond(domain, side, 1));
        } while (side != null && continues(wall.get(wall.size() - 1), side));
        return wall;
    }

    /** Turns about a side's end (way 1) or its start (-1) to the next that is fixed or on the boundary: {@code 4 cell + side}. */
    static int beyond(Domain domain, Side from, int way) {
        Mesh mesh = domain.mesh();
        int cell = from.cell;
        int side = from.number;
        while (true) {
            side = Math.floorMod(side + way, mesh.cornerCount(cell));
            int across = mesh.neighbour(cell, side);
            if (across < 0 || isFixed(domain, cell, side)) {
                return 4 * cell + side;
            }
            side = mesh.neighbourSide(cell, side);
            cell = across;
        }
    }

    private static boolean continues(Side side, Side next) {
        return side.crossed == next.crossed
                && Math.atan2(-side.outward(next.x, next.y), side.x * next.x + side.y * next.y) < CORNER;
    }

    /** In the order of their cells. A condition holds only on the boundary or on a group, from either side. */
    private static Map<Integer, Side> sides(Domain domain) {
        Mesh mesh = domain.mesh();
        BitSet edges = new BitSet();
        mark(mesh, mesh.boundary(), edges);
        for (EdgeGroup group : mesh.groups()) {
            mark(mesh, group, edges);
        }
        MutableCell values = new MutableCell();
        Map<Integer, Side> sides = new LinkedHashMap<>();
        for (int edge = edges.nextSetBit(0); edge >= 0; edge = edges.nextSetBit(edge + 1)) {
            if (domain.degree(edge / 4) == 1 && isFixed(domain, edge / 4, edge % 4)) {
                Side side = new Side(domain, edge / 4, edge % 4, values);
                if (side.crossed || (side.passed && Double.isInfinite(values.timeStep()))) {
                    sides.put(edge, side);
                }
            }
        }
        return sides;
    }

    private static void mark(Mesh mesh, EdgeGroup group, BitSet edges) {
        for (int edge = 0; edge < group.size(); edge++) {
            int cell = group.cell(edge);
            int side = group.side(edge);
            edges.set(4 * cell + side);
            if (mesh.neighbour(cell, side) >= 0) {
                edges.set(4 * mesh.neighbour(cell, side) + mesh.neighbourSide(cell, side));
            }
        }
    }

    /** Whether the flow crosses a wall with this outward normal. */
    static boolean leaves(double velocityX, double velocityY, double normalX, double normalY) {
        double across = velocityX * normalX + velocityY * normalY;
        return across > GRAZING * Math.abs(velocityX * normalY - velocityY * normalX);
    }

    static boolean isFixed(Domain domain, int cell, int side) {
        return domain.isFixed(domain.mesh().corner(cell, side))
                && domain.condition(cell, side).orElse(null) instanceof Condition.Value;
    }
}
