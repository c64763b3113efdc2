package io.subscale.limiter.afc;

import io.subscale.library.parallel.Parallel;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Scales antisymmetric fluxes so that each node's sum stays within the room it is given.
 *
 * <p>Zalesak's limiter assumes the worst, that the fluxes against a node's excess are all refused, and so limits even
 * sums that are within bounds. Here every flux starts whole, and a node that is out of bounds scales its offending fluxes
 * by just what is needed, counting on the others. That may push a neighbour out. What is left after a node has given way
 * several times goes into {@link Pools}. If these have no room, it takes Zalesak's share, which is safe whatever its
 * neighbours do. So the process ends.
 */
final class FluxLimiting {
    private static final int HOPEFUL_ROUNDS = 4;

    /** The nodes of a wave that one thread takes at a time. */
    private static final int PART = 2048;

    /** The flux into each row's node from each column's; on the diagonal, from outside. */
    final double[] flux;

    private final Graph graph;

    /** These hold at {@code 2 i} what concerns the fluxes that raise node i, and at {@code 2 i + 1} those that lower it. */
    private final double[] room;

    private final double[] shares;
    private final byte[] rounds;

    private final double[] wanted;

    /** The sum of the limited fluxes into each node, and by how much it may miss its room. */
    private final double[] sums;

    private final double[] slack;

    private int[] queue;
    private int[] wave;
    private final boolean[] queued;
    private @Nullable Pools pools;

    FluxLimiting(Graph graph) {
        this.graph = graph;
        flux = new double[graph.neighbour.length];
        room = new double[2 * graph.size];
        shares = new double[2 * graph.size];
        rounds = new byte[2 * graph.size];
        wanted = new double[2 * graph.size];
        sums = new double[graph.size];
        slack = new double[graph.size];
        queue = new int[graph.size];
        wave = new int[graph.size];
        queued = new boolean[graph.size];
    }

    /** Starts a node afresh, with the sum of its fluxes and its room, which it may miss by {@code noise}. */
    void offer(int node, double sum, double rise, double fall, double noise) {
        room[2 * node] = rise;
        room[2 * node + 1] = fall;
        shares[2 * node] = shares[2 * node + 1] = 1;
        rounds[2 * node] = rounds[2 * node + 1] = 0;
        sums[node] = sum;
        slack[node] = noise;
        queued[node] = sum > rise + noise || -sum > fall + noise;
    }

    /** Limits the fluxes of a scope's inner nodes, unless that would have to reach beyond them. */
    boolean limit(Scope scope) {
        if (!waves(gather(scope, node -> queued[node]), HOPEFUL_ROUNDS - 1, scope)) {
            return false;
        }
        int count = gather(scope, node -> !graph.fixed[node] && isStuck(node));
        if (count == 0) {
            return true;
        }
        pools = pools == null ? new Pools(graph, this) : pools;
        return pools.level(queue, count, scope) || (scope.isWhole() && waves(count, HOPEFUL_ROUNDS, scope));
    }

    private boolean isStuck(int node) {
        return (rounds[2 * node] == HOPEFUL_ROUNDS && excess(node) > slack[node])
                || (rounds[2 * node + 1] == HOPEFUL_ROUNDS && -excess(node) > slack[node]);
    }

    private int gather(Scope scope, IntPredicate wanted) {
        int count = 0;
        for (int k = 0; k < scope.count; k++) {
            int node = scope.nodes[k];
            queued[node] = scope.isInner(node) && wanted.test(node);
            queue[count] = node;
            count += queued[node] ? 1 : 0;
        }
        return count;
    }

    /** Works in waves, all nodes of a wave at once, so that the result does not depend on how nodes are numbered. */
    private boolean waves(int first, int lastRound, Scope scope) {
        for (int count = first; count > 0; ) {
            int[] nodes = queue;
            int size = count;
            queue = wave;
            wave = nodes;
            Parallel.parts((size + PART - 1) / PART, part -> {
                for (int i = part * PART; i < Math.min(size, (part + 1) * PART); i++) {
                    queued[nodes[i]] = false;
                    reconsider(nodes[i], 2 * i, lastRound);
                }
            });
            count = 0;
            for (int i = 0; i < 2 * size; i++) {
                count = giveWay(2 * nodes[i / 2] + i % 2, wanted[i], count);
            }
            if (!scope.isWhole() && !Arrays.stream(queue, 0, count).allMatch(scope::isInner)) {
                return false;
            }
        }
        return true;
    }

    private int enqueue(int node, int count) {
        if (queued[node]) {
            return count;
        }
        queued[node] = true;
        queue[count] = node;
        return count + 1;
    }

    private int giveWay(int slot, double share, int count) {
        if (share >= shares[slot]) {
            return count;
        }
        shares[slot] = share;
        rounds[slot]++;
        int node = slot / 2;
        int end = count;
        for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
            end = enqueue(graph.neighbour[entry], end);
        }
        return end;
    }

    /** Writes the shares that a node now wants for its raising and its lowering fluxes. */
    private void reconsider(int node, int at, int lastRound) {
        double raising = 0;
        double raised = 0;
        double lowering = 0;
        double lowered = 0;
        for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
            double whole = flux[entry];
            double part = whole * share(node, entry);
            raising += whole > 0 ? whole : 0;
            raised += whole > 0 ? part : 0;
            lowering -= whole > 0 ? 0 : whole;
            lowered -= whole > 0 ? 0 : part;
        }
        sums[node] = raised - lowered;
        wanted[at] = rounds[2 * node] > lastRound ? 1 : wanted(2 * node, raising, raised, lowered);
        wanted[at + 1] = rounds[2 * node + 1] > lastRound ? 1 : wanted(2 * node + 1, lowering, lowered, raised);
    }

    private double wanted(int slot, double whole, double accepted, double opposed) {
        // The slack is the rounding of the sums; without it a node at its bound would give way for ever.
        if (graph.fixed[slot / 2] || accepted - opposed <= room[slot] + slack[slot / 2] + 1e-14 * accepted) {
            return 1;
        }
        return (room[slot] + (rounds[slot] < HOPEFUL_ROUNDS ? opposed : 0)) / whole;
    }

    /** The share of a flux that both its ends accept. */
    double share(int node, int entry) {
        int lowers = flux[entry] > 0 ? 0 : 1;
        int other = graph.neighbour[entry];
        double mine = shares[2 * node + lowers];
        double theirs = other == node ? 1 : shares[2 * other + 1 - lowers];
        return mine < theirs ? mine : theirs;
    }

    /** The sum of the limited fluxes into a node. */
    double accepted(int node) {
        return sums[node];
    }

    /** By how much that sum is out of bounds. */
    double excess(int node) {
        return sums[node] - bounded(node);
    }

    double roomAbove(int node) {
        return room[2 * node] - bounded(node);
    }

    double roomBelow(int node) {
        return room[2 * node + 1] + bounded(node);
    }

    double slack(int node) {
        return slack[node];
    }

    /** Takes a node's excess from it, and gives it something else. */
    void settle(int node, double gain) {
        sums[node] = bounded(node) + gain;
    }

    private double bounded(int node) {
        return Math.max(-room[2 * node + 1], Math.min(room[2 * node], sums[node]));
    }
}
