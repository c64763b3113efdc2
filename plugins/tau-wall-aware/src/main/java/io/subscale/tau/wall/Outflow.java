package io.subscale.tau.wall;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Condition;
import io.subscale.api.tau.Cell;
import io.subscale.api.tau.Domain;
import io.subscale.api.tau.MutableCell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the sides with a fixed value by which the flow leaves, and strings them into walls without corners. */
final class Outflow {
    /** The sine of the least angle at which flow counts as leaving. Along a wall the layer is not exponential. */
    private static final double GRAZING = 1.0 / 1024;

    /** A wall that turns inwards by more radians than this has a corner. No regular polygon is on the border. */
    private static final double CORNER = 1;

    private Outflow() {}

    /** The sides of each wall, in order. */
    static List<List<Side>> walls(Domain domain) {
        List<Side> sides = sides(domain);
        Map<Integer, Side> byStart = new LinkedHashMap<>();
        Map<Integer, Side> byEnd = new HashMap<>();
        for (Side side : sides) {
            byStart.put(side.start(), side);
            byEnd.put(side.end(), side);
        }
        List<List<Side>> walls = new ArrayList<>();
        for (Side side : sides) {
            Side before = byEnd.get(side.start());
            if ((before == null || !continues(before, side)) && byStart.containsKey(side.start())) {
                walls.add(take(side, byStart));
            }
        }
        // What is left are closed curves.
        while (!byStart.isEmpty()) {
            walls.add(take(byStart.values().iterator().next(), byStart));
        }
        return walls;
    }

    private static List<Side> take(Side first, Map<Integer, Side> byStart) {
        List<Side> wall = new ArrayList<>();
        Side side = first;
        do {
            wall.add(side);
            byStart.remove(side.start());
            side = byStart.get(side.end());
        } while (side != null && continues(wall.get(wall.size() - 1), side));
        return wall;
    }

    private static boolean continues(Side side, Side next) {
        return Math.atan2(-side.outward(next.x(), next.y()), side.x() * next.x() + side.y() * next.y()) < CORNER;
    }

    private static List<Side> sides(Domain domain) {
        Mesh mesh = domain.mesh();
        MutableCell values = new MutableCell();
        List<Side> sides = new ArrayList<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int k = 0; k < mesh.cornerCount(cell); k++) {
                if (isFixed(domain, cell, k)) {
                    Side side = Side.of(mesh, cell, k);
                    domain.load(cell, values);
                    if (leaves(values, side.y(), -side.x())) {
                        sides.add(side);
                    }
                }
            }
        }
        return sides;
    }

    /** Whether the flow crosses a wall with this outward normal. */
    static boolean leaves(Cell flow, double normalX, double normalY) {
        return flow.velocityX() * normalX + flow.velocityY() * normalY > GRAZING * flow.speed();
    }

    static boolean isFixed(Domain domain, int cell, int side) {
        return domain.isFixed(domain.mesh().corner(cell, side))
                && domain.condition(cell, side).orElse(null) instanceof Condition.Value;
    }
}
