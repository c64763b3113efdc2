package io.subscale.limiter.afc;

import io.subscale.library.parallel.Parallel;
import java.util.Arrays;

/**
 * Scales antisymmetric fluxes so that each node's sum stays within the room it is given.
 *
 * <p>Zalesak's limiter assumes the worst, that the fluxes against a node's excess are all refused, and so limits even
 * sums that are within bounds. Here every flux starts whole, and a node that is out of bounds scales its offending fluxes
 * by just what is needed, counting on the others. That may push a neighbour out; a node that has had to give way several
 * times takes Zalesak's share, which is safe whatever its neighbours do. So the process ends.
 */
final class FluxLimiting {
    private static final int HOPEFUL_ROUNDS = 4;

    /** The flux into each row's node from each column's; on the diagonal, from outside. */
    final double[] flux;

    private final Graph graph;

    /** These hold at {@code 2 i} what concerns the fluxes that raise node i, and at {@code 2 i + 1} those that lower it. */
    private final double[] room;

    private final double[] shares;
    private final byte[] rounds;

    private final int[] queue;
    private final boolean[] queued;

    FluxLimiting(Graph graph) {
        this.graph = graph;
        flux = new double[graph.neighbour.length];
        room = new double[2 * graph.size];
        shares = new double[2 * graph.size];
        rounds = new byte[2 * graph.size];
        queue = new int[graph.size];
        queued = new boolean[graph.size];
    }

    void allow(int node, double rise, double fall) {
        room[2 * node] = rise;
        room[2 * node + 1] = fall;
    }

    /** Works in waves, all nodes of a wave at once, so that the result does not depend on how nodes are numbered. */
    void limit() {
        Arrays.fill(shares, 1);
        Arrays.fill(rounds, (byte) 0);
        int count = 0;
        for (int node = 0; node < graph.size; node++) {
            count = enqueue(node, count);
        }
        while (count > 0) {
            int[] wave = Arrays.copyOf(queue, count);
            double[] wanted = new double[2 * count];
            Parallel.ranges(count, (from, to) -> {
                for (int i = from; i < to; i++) {
                    queued[wave[i]] = false;
                    reconsider(wave[i], wanted, 2 * i);
                }
            });
            count = 0;
            for (int i = 0; i < wanted.length; i++) {
                count = giveWay(2 * wave[i / 2] + i % 2, wanted[i], count);
            }
        }
    }

    private int enqueue(int node, int count) {
        if (queued[node] || graph.fixed[node]) {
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
    private void reconsider(int node, double[] wanted, int at) {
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
        wanted[at] = wanted(2 * node, raising, raised, lowered);
        wanted[at + 1] = wanted(2 * node + 1, lowering, lowered, raised);
    }

    private double wanted(int slot, double whole, double accepted, double opposed) {
        // The slack is the rounding of the sums; without it a node at its bound would give way for ever.
        if (rounds[slot] > HOPEFUL_ROUNDS || accepted - opposed <= room[slot] + 1e-14 * accepted) {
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
        double sum = 0;
        for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
            sum += flux[entry] * share(node, entry);
        }
        return sum;
    }
}
