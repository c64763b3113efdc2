package io.subscale.limiter.afc;

import io.subscale.library.parallel.Parallel;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The nodes on which a time step is limited: all, or those near the few that leave the range of their neighbours. */
final class Scope {
    /** So many rings are taken round each suspect. What the low-order step lacks from beyond them has faded on the way in. */
    private static final int MARGIN = 12;

    /** The outermost rings only give the others their bounds. */
    private static final int RIM = 3;

    /** With more than this share of the nodes, finding them costs more than it saves. */
    private static final double MOST = 0.4;

    /** Ascending; the first {@link #count} entries. */
    int[] nodes;

    int count;

    private final Graph graph;
    private final int[] all;
    private final int[] some;

    /** How many rings lie between each node and the outside; 0 there. */
    private final byte[] depth;

    Scope(Graph graph) {
        this.graph = graph;
        all = IntStream.range(0, graph.size).toArray();
        some = new int[graph.size];
        depth = new byte[graph.size];
        nodes = all;
    }

    /** Begins anew at a node. It may be called for several at once, and must be for all before {@link #narrow}. */
    void mark(int node, boolean suspect) {
        depth[node] = (byte) (suspect ? MARGIN + 1 : 0);
    }

    /** Takes the suspects and their surroundings, unless they are too many. */
    boolean narrow() {
        nodes = some;
        count = 0;
        for (int node = 0; node < graph.size; node++) {
            if (depth[node] > 0) {
                some[count++] = node;
            }
        }
        for (int head = 0; head < count && count <= MOST * graph.size; head++) {
            int node = some[head];
            for (int entry = graph.start[node]; entry < graph.start[node + 1] && depth[node] > 1; entry++) {
                int other = graph.neighbour[entry];
                if (depth[other] == 0) {
                    depth[other] = (byte) (depth[node] - 1);
                    some[count++] = other;
                }
            }
        }
        boolean few = count <= MOST * graph.size;
        Arrays.sort(some, 0, few ? count : 0);
        return few;
    }

    void widen() {
        nodes = all;
        count = all.length;
    }

    boolean isWhole() {
        return nodes == all;
    }

    /** Whether a node's fluxes and bounds are known. */
    boolean isInner(int node) {
        return isWhole() || depth[node] > RIM;
    }

    /** The fixed nodes that have only inner neighbours. */
    int[] fixedNodes() {
        return isWhole()
                ? graph.fixedNodes
                : Arrays.stream(graph.fixedNodes)
                        .filter(node -> depth[node] > RIM + 1)
                        .toArray();
    }

    /** Shares out the positions in {@link #nodes} among all cores. */
    void ranges(Parallel.Range body) {
        Parallel.ranges(count, body);
    }
}
