package io.subscale.tau.wall;

import io.subscale.api.mesh.Mesh;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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
    final Side[] sides;

    /** Whether the flow leaves by it. If not, it runs along it. */
    final boolean crossed;

    final Jump jump;
    final double length;

    /** The place among the problem's conditions of those at its start and its end. */
    private final int[] entries;

    /** The length along it at which each side starts. */
    private final double[] starts;

    /** The neighbours of each side. At an open end it is its own. */
    private final int[] before;

    private final int[] after;
    private final double[] curvatures;
    private final Map<Integer, Foot> feet = new HashMap<>();

    Wall(Mesh mesh, List<Side> inOrder, @Nullable Upstream data) {
        this.mesh = mesh;
        sides = inOrder.toArray(new Side[0]);
        crossed = sides[0].crossed;
        starts = new double[sides.length + 1];
        int last = sides.length - 1;
        boolean closed = sides[0].start == sides[last].end;
        before = new int[sides.length];
        after = new int[sides.length];
        curvatures = new double[sides.length];
        for (int side = 0; side <= last; side++) {
            before[side] = side > 0 ? side - 1 : closed ? last : 0;
            after[side] = side < last ? side + 1 : closed ? 0 : last;
            curvatures[side] = curvature(sides[before[side]], sides[side], sides[after[side]]);
            Foot foot = new Foot(side, 0);
            feet.put(sides[side].start, foot);
            feet.put(sides[side].end, foot);
            starts[side + 1] = starts[side] + sides[side].length;
        }
        length = starts[last + 1];
        jump = data == null || !crossed ? Jump.UNKNOWN : Jump.of(sides, starts, data);
        entries = data == null ? new int[2] : new int[] {data.entry(sides[0]), data.entry(sides[last])};
    }

    /** The turn at the two ends of a side, over the length between the middles of its neighbours. */
    private static double curvature(Side previous, Side side, Side next) {
        double length =
                (previous == side ? 0 : previous.length + side.length) + (next == side ? 0 : next.length + side.length);
        return length == 0 ? 0 : 2 * side.outward(next.x - previous.x, next.y - previous.y) / length;
    }

    int nearestSide(int vertex) {
        return foot(vertex).side;
    }

    /** Looks for a vertex's nearest side, downhill from that of a neighbour. */
    void place(int vertex, int from) {
        Foot known = feet.get(vertex);
        if (known != null && (known.side == from || known.side == before[from] || known.side == after[from])) {
            return;
        }
        int side = nearest(from, mesh.x(vertex), mesh.y(vertex));
        double distance = sides[side].distance(mesh.x(vertex), mesh.y(vertex));
        if (known == null || distance < known.distance) {
            feet.put(vertex, new Foot(side, distance));
        }
    }

    /** The side that is nearest to a point, downhill from another. */
    int nearest(int from, double x, double y) {
        int side = from;
        double distance = sides[side].distance(x, y);
        for (double next; (next = sides[before[side]].distance(x, y)) < distance; distance = next) {
            side = before[side];
        }
        for (double next; (next = sides[after[side]].distance(x, y)) < distance; distance = next) {
            side = after[side];
        }
        return side;
    }

    /** The length along the wall of a point's foot on the line of a side. */
    double along(int side, double x, double y) {
        return starts[side] + (x - sides[side].startX) * sides[side].x + (y - sides[side].startY) * sides[side].y;
    }

    /** Of two walls, the one with the greater gives its value to their corner. */
    int precedence(int vertex) {
        return entries[2 * nearestSide(vertex) < sides.length ? 0 : 1];
    }

    private Foot foot(int vertex) {
        Foot foot = feet.get(vertex);
        if (foot == null) {
            throw new IllegalStateException("vertex " + vertex + " has not been placed");
        }
        return foot;
    }

    double distance(int vertex) {
        return foot(vertex).distance;
    }

    /** That of the layer where the wall is nearest to a vertex. */
    double thickness(int vertex) {
        return sides[foot(vertex).side].thickness;
    }

    /** The wall where it is nearest to a vertex. */
    Bearing bearing(int vertex) {
        Foot foot = foot(vertex);
        double vertexX = mesh.x(vertex);
        double vertexY = mesh.y(vertex);
        double x = 0;
        double y = 0;
        double curvature = 0;
        int nearest = 0;
        for (int way = -1; way <= 1; way++) {
            int index = way < 0 ? before[foot.side] : way > 0 ? after[foot.side] : foot.side;
            Side side = sides[index];
            if ((way == 0 || index != foot.side)
                    && side.distance(vertexX, vertexY) <= (1 + TIE) * foot.distance
                    && side.outward(side.startX - vertexX, side.startY - vertexY) > TIE * foot.distance) {
                x += side.y;
                y -= side.x;
                curvature += curvatures[index];
                nearest++;
            }
        }
        double length = Math.sqrt(x * x + y * y);
        return length > TIE ? new Bearing(x / length, y / length, curvature / nearest) : new Bearing(0, 0, 0);
    }
}
