package io.subscale.limiter.afc;

import java.util.BitSet;

/**
 * Finds the crests of plumes, and the floors of valleys. A wiggle lies beside a step, so the solution falls far on one side of it
 * only, or else it is a cell wide. From a ridge the solution falls for several cells on both sides. Only the graph is used, so
 * stretching changes nothing.
 */
final class Ridges {
    private static final int RINGS = 4;

    /** As shares of the greatest fall within those rings: the least on either side, and the most to a neighbour, or upwards. */
    private static final double SIDE = 1.0 / 3;

    private static final double STEEPEST = 0.6;
    private static final double HIGHER = 0.35;

    private final Graph graph;
    private final Rim rim;
    private final double[] u;
    private final int[] ball;
    private final int[] stack;

    /** Whether a node is in the ball, and no side has been traced through it. */
    private final boolean[] open;

    private Ridges(Graph graph, Rim rim, double[] u) {
        this.rim = rim;
        this.graph = graph;
        this.u = u;
        ball = new int[graph.size];
        stack = new int[graph.size];
        open = new boolean[graph.size];
    }

    /** Of the nodes at which the equations would limit {@code u}, those on ridges higher than {@code notable}. */
    static BitSet of(Graph graph, LimitedResidual equations, Rim rim, double[] u, double notable) {
        Ridges ridges = new Ridges(graph, rim, u);
        BitSet found = new BitSet();
        for (int node = 0; node < graph.size; node++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                if (equations.refuses(node, sign) && ridges.isRidge(node, sign, notable)) {
                    found.set(node);
                }
            }
        }
        return found;
    }

    private boolean isRidge(int node, int sign, double notable) {
        double fall = 0;
        boolean alongWall = false;
        for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
            fall = Math.max(fall, sign * (u[node] - u[graph.neighbour[entry]]));
            alongWall |= rim.has(graph.neighbour[entry]);
        }
        if (fall <= notable) {
            return false;
        }
        int count = gather(node);
        double depth = 0;
        double height = 0;
        for (int i = 0; i < count; i++) {
            depth = Math.max(depth, sign * (u[node] - u[ball[i]]));
            height = Math.max(height, sign * (u[ball[i]] - u[node]));
        }
        boolean broad = fall <= STEEPEST * depth && height <= HIGHER * depth;
        for (int i = 0; i < count; i++) {
            open[ball[i]] = broad && sign * (u[node] - u[ball[i]]) > SIDE * depth;
            alongWall &= !(open[ball[i]] && rim.has(ball[i]));
        }
        int sides = 0;
        for (int i = 0; i < count; i++) {
            sides += open[ball[i]] && trace(ball[i]) > 2 ? 1 : 0;
        }
        // A free wall or an axis mirrors the one side.
        return sides >= (alongWall ? 1 : 2);
    }

    private int gather(int node) {
        ball[0] = node;
        open[node] = true;
        int count = 1;
        for (int ring = 0, head = 0; ring < RINGS; ring++) {
            for (int end = count; head < end; head++) {
                count = spread(ball[head], false, ball, count);
            }
        }
        return count;
    }

    /** Closes the nodes that are joined to one, and counts them. */
    private int trace(int first) {
        stack[0] = first;
        open[first] = false;
        int count = 1;
        for (int head = 0; head < count; head++) {
            count = spread(stack[head], true, stack, count);
        }
        return count;
    }

    /** Lists the neighbours that are open, or those that are not, and turns them into the opposite. */
    private int spread(int node, boolean wanted, int[] list, int listed) {
        int count = listed;
        for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
            int other = graph.neighbour[entry];
            if (open[other] == wanted) {
                open[other] = !wanted;
                list[count++] = other;
            }
        }
        return count;
    }
}
