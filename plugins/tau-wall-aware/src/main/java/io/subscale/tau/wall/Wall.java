package io.subscale.tau.wall;

import io.subscale.api.mesh.Mesh;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A wall without corners, and the nearest of its sides to each vertex that has been placed beside it. */
final class Wall {
    /** Distances that agree so well are equal but for rounding, which must not choose between them. */
    private static final double TIE = 1e-7;

    /**
     * The unit outward normal, or zero for a vertex behind the wall.
     *
     * @param curvature positive on an obstacle, and negative in a bowl
     */
    record Bearing(double normalX, double normalY, double curvature) {}

    private record Foot(int side, double distance) {}

    private final Mesh mesh;
    private final List<Side> sides;
    private final boolean closed;
    private final Map<Integer, Foot> feet = new HashMap<>();

    Wall(Mesh mesh, List<Side> sides) {
        this.mesh = mesh;
        this.sides = sides;
        closed = sides.get(0).start() == sides.get(sides.size() - 1).end();
        for (int side = 0; side < sides.size(); side++) {
            feet.put(sides.get(side).start(), new Foot(side, 0));
            feet.put(sides.get(side).end(), new Foot(side, 0));
        }
    }

    /** Looks for a vertex's nearest side, downhill from that of a neighbour. Tells whether the vertex is new. */
    boolean place(int vertex, int neighbour) {
        Foot known = feet.get(vertex);
        int side = foot(neighbour).side();
        if (known != null && known.side() == side) {
            return false;
        }
        double distance = sides.get(side).distance(mesh, vertex);
        for (int way = -1; way <= 1; way += 2) {
            for (double next; (next = sides.get(step(side, way)).distance(mesh, vertex)) < distance; ) {
                side = step(side, way);
                distance = next;
            }
        }
        if (known == null || distance < known.distance()) {
            feet.put(vertex, new Foot(side, distance));
        }
        return known == null;
    }

    private int step(int side, int way) {
        return closed ? Math.floorMod(side + way, sides.size()) : Math.max(0, Math.min(sides.size() - 1, side + way));
    }

    private Foot foot(int vertex) {
        Foot foot = feet.get(vertex);
        if (foot == null) {
            throw new IllegalStateException("vertex " + vertex + " has not been placed");
        }
        return foot;
    }

    double distance(int vertex) {
        return foot(vertex).distance();
    }

    /** The wall where it is nearest to a vertex. */
    Bearing bearing(int vertex) {
        Foot foot = foot(vertex);
        double x = 0;
        double y = 0;
        double curvature = 0;
        int nearest = 0;
        for (int way = -1; way <= 1; way++) {
            int index = step(foot.side(), way);
            Side side = sides.get(index);
            double ahead = side.outward(mesh.x(side.start()) - mesh.x(vertex), mesh.y(side.start()) - mesh.y(vertex));
            if ((way == 0 || index != foot.side())
                    && ahead > TIE * foot.distance()
                    && side.distance(mesh, vertex) <= (1 + TIE) * foot.distance()) {
                x += side.y();
                y -= side.x();
                curvature += curvature(index);
                nearest++;
            }
        }
        double length = Math.sqrt(x * x + y * y);
        return length > TIE ? new Bearing(x / length, y / length, curvature / nearest) : new Bearing(0, 0, 0);
    }

    /** The turn at the two ends of a side, over the length between the middles of its neighbours. */
    private double curvature(int index) {
        double turn = 0;
        double length = 0;
        Side side = sides.get(index);
        for (int way = -1; way <= 1; way += 2) {
            if (step(index, way) != index) {
                Side other = sides.get(step(index, way));
                turn += way * side.outward(other.x(), other.y());
                length += (side.length() + other.length()) / 2;
            }
        }
        return length == 0 ? 0 : turn / length;
    }
}
