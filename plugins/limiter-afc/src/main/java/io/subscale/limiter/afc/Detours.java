package io.subscale.limiter.afc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Keeps the limiter from drawing on fixed nodes. Diffusion added between a fixed node j and a free node i would change what
 * j lets in, and on long cells by far more than the flow brings. So i takes {@code d (u_j - u_i)} from a common neighbour k
 * instead, as far as k is fed by j. Then k is fed by i in j's place, which keeps its row monotone, and the flux of j stays.
 */
final class Detours {
    /**
     * A part of the diffusion between a fixed node and a taker, at the cost of a giver.
     *
     * @param entry the matrix entry in the taker's row and the fixed node's column
     * @param feed that in the giver's row and the fixed node's column
     * @param across that in the giver's row and the taker's column
     */
    record Detour(int fixed, int taker, int giver, int entry, int feed, int across, double amount) {}

    private Detours() {}

    /** Pairs the positive entries in the column of some fixed nodes with the negative ones, as far as both go. */
    static List<Detour> of(Graph graph, int[] fixedNodes, double[] matrix) {
        List<Detour> detours = new ArrayList<>();
        List<Detour> pairs = new ArrayList<>();
        for (int fixed : fixedNodes) {
            pairs.clear();
            for (int first = graph.start[fixed]; first < graph.start[fixed + 1]; first++) {
                int taker = graph.neighbour[first];
                if (!graph.fixed[taker] && matrix[graph.mirror[first]] > 0) {
                    addPairs(graph, matrix, fixed, first, pairs);
                }
            }
            for (Detour pair : pairs) {
                double offered = 0;
                for (Detour other : pairs) {
                    offered += other.taker == pair.taker ? offer(other, pairs, matrix) : 0;
                }
                double amount = offer(pair, pairs, matrix) * Math.min(1, matrix[pair.entry] / offered);
                if (amount > 0) {
                    detours.add(new Detour(fixed, pair.taker, pair.giver, pair.entry, pair.feed, pair.across, amount));
                }
            }
        }
        return detours;
    }

    private static void addPairs(Graph graph, double[] matrix, int fixed, int first, List<Detour> pairs) {
        int taker = graph.neighbour[first];
        for (int second = graph.start[fixed]; second < graph.start[fixed + 1]; second++) {
            int giver = graph.neighbour[second];
            int feed = graph.mirror[second];
            for (int entry = graph.start[giver]; entry < graph.start[giver + 1]; entry++) {
                if (graph.neighbour[entry] == taker && !graph.fixed[giver] && matrix[feed] < 0) {
                    pairs.add(new Detour(fixed, taker, giver, graph.mirror[first], feed, entry, 0));
                }
            }
        }
    }

    /** A giver shares what it has among its takers by their needs. */
    private static double offer(Detour pair, List<Detour> pairs, double[] matrix) {
        double needed = 0;
        for (Detour other : pairs) {
            needed += other.giver == pair.giver ? matrix[other.entry] : 0;
        }
        return -matrix[pair.feed] * (matrix[pair.entry] / needed);
    }

    /** Leads round the diffusion that a matrix has been given: of each taker's harmful entries, a share. */
    static void divertDiffusion(Graph graph, List<Detour> detours, IntToDoubleFunction share, double[] matrix) {
        for (Detour detour : detours) {
            double amount = detour.amount * share.applyAsDouble(detour.taker);
            matrix[detour.feed] = Math.min(0, matrix[detour.feed] + amount);
            matrix[detour.across] -= amount;
            matrix[graph.diagonal[detour.fixed]] -= amount;
            matrix[graph.mirror[detour.entry]] += amount;
        }
    }

    /** Where a flux goes into a fixed node and out of it again, sends it straight from giver to taker. No node's sum changes. */
    static void divertFluxes(Graph graph, int[] fixedNodes, double[] fluxes) {
        for (Detour detour : of(graph, fixedNodes, fluxes)) {
            add(graph, detour.entry, -detour.amount, fluxes);
            add(graph, detour.feed, detour.amount, fluxes);
            add(graph, detour.across, -detour.amount, fluxes);
        }
    }

    private static void add(Graph graph, int entry, double flux, double[] fluxes) {
        fluxes[entry] += flux;
        fluxes[graph.mirror[entry]] -= flux;
    }
}
