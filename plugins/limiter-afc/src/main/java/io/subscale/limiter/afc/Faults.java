package io.subscale.limiter.afc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Tells where the SUPG solution needs limiting. The limiter would act on it in patches. A patch is at fault if somewhere in
 * it the solution leaves the bounds of the data or has a wiggle; the others are only steep or curved, and are sound.
 */
final class Faults {
    /** Differences below this share of the solution's range are no wiggles. */
    private static final double NOTABLE = 1e-6;

    /** A node is on a crest if its neighbours rise by at most this share of what they fall. */
    private static final double LEVEL = 1e-3;

    private final Graph graph;
    private final LimitedResidual equations;
    private final Rim rim;
    private final double[] u;
    private final double notable;
    private final boolean[] acting;
    private final boolean[] faulty;
    private final BitSet ridges;

    /** The equations must have been evaluated for {@code u}, which may leave the bounds by {@code excursion}. */
    Faults(Graph graph, LimitedResidual equations, Rim rim, double[] u, double excursion) {
        this.graph = graph;
        this.equations = equations;
        this.rim = rim;
        this.u = u;
        notable = NOTABLE * graph.range(u).width() + excursion;
        acting = new boolean[graph.size];
        faulty = new boolean[graph.size];
        ridges = Ridges.of(graph, equations, rim, u, notable);
        Range bounds = equations.bounds();
        graph.forEachNode(node -> {
            acting[node] = equations.acts(node);
            faulty[node] = !graph.fixed[node]
                    && (Math.abs(u[node] - bounds.clamp(u[node])) > excursion || wiggles(node, 1) || wiggles(node, -1));
        });
    }

    /** Whether a node is a crest (sign 1) or a trough (sign -1) that neither its source nor a smooth shape explains. */
    private boolean wiggles(int node, int sign) {
        if (!equations.refuses(node, sign) || rim.isSmooth(node) || ridges.get(node)) {
            return false;
        }
        double rise = 0;
        double fall = 0;
        for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
            double change = sign * (u[graph.neighbour[entry]] - u[node]);
            rise = Math.max(rise, change);
            fall = Math.max(fall, -change);
        }
        return fall > notable && rise <= LEVEL * fall && !isHill(node, sign, fall);
    }

    /** Whether all nodes three edges away are lower than all neighbours. No wiggle is so broad in every direction. */
    private boolean isHill(int node, int sign, double fall) {
        Set<Integer> seen = new HashSet<>(List.of(node));
        List<Integer> ring = List.of(node);
        for (int distance = 0; distance < 3; distance++) {
            List<Integer> next = new ArrayList<>();
            for (int inner : ring) {
                for (int entry = graph.start[inner]; entry < graph.start[inner + 1]; entry++) {
                    int other = graph.neighbour[entry];
                    if (seen.add(other) && next.add(other) && distance == 2 && sign * (u[node] - u[other]) <= fall) {
                        return false;
                    }
                }
            }
            ring = next;
        }
        return !ring.isEmpty();
    }

    boolean any() {
        return IntStream.range(0, faulty.length).anyMatch(node -> faulty[node]);
    }

    /** The nodes of the patches that are at fault, and those around them, but for {@link Ridges}. Patches with one node between them are one. */
    BitSet patches() {
        BitSet reached = new BitSet(graph.size);
        int[] queue = new int[graph.size];
        int count = 0;
        for (int node = 0; node < graph.size; node++) {
            if (faulty[node]) {
                reached.set(node);
                queue[count++] = node;
            }
        }
        for (int head = 0; head < count; head++) {
            int node = queue[head];
            for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
                int other = graph.neighbour[entry];
                if ((faulty[node] || acting[node] || acting[other]) && !reached.get(other)) {
                    reached.set(other);
                    queue[count++] = other;
                }
            }
        }
        reached.andNot(ridges);
        return reached;
    }
}
