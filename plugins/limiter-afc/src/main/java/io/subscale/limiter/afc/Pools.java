package io.subscale.limiter.afc;

import java.util.Arrays;

/**
 * Spreads what some nodes hold beyond their bounds over the nearest that have room. Each starts a pool. A pool that cannot hold
 * its excess grows by a ring, and joins those that it meets. No more is moved than the excess, however large the fluxes are.
 */
final class Pools {
    private final Graph graph;
    private final FluxLimiting fluxes;

    /** For each node another of its pool, or itself if it stands for the pool; -1 outside all. */
    private final int[] parent;

    /** The nodes of all pools, and those of them whose neighbours have not been taken in. */
    private final int[] members;

    private final int[] shore;
    private final int[] growing;
    private int count;

    /** For each pool its net excess, how much its nodes can gain and lose, and by how much they may miss. */
    private final double[] excess;

    private final double[] rise;
    private final double[] fall;
    private final double[] slack;

    Pools(Graph graph, FluxLimiting fluxes) {
        this.graph = graph;
        this.fluxes = fluxes;
        parent = new int[graph.size];
        Arrays.fill(parent, -1);
        members = new int[graph.size];
        shore = new int[graph.size];
        growing = new int[graph.size];
        excess = new double[graph.size];
        rise = new double[graph.size];
        fall = new double[graph.size];
        slack = new double[graph.size];
    }

    /** Brings the first nodes of a list within bounds. It changes nothing, and says so, if there is no room for that. */
    boolean level(int[] nodes, int size, Scope scope) {
        count = 0;
        for (int i = 0; i < size; i++) {
            add(nodes[i]);
        }
        boolean fits = grow(scope);
        for (int i = 0; i < count && fits; i++) {
            int node = members[i];
            int pool = pool(node);
            double room = excess[pool] > 0 ? rise[pool] : fall[pool];
            double share = room > 0 ? Math.min(1, Math.abs(excess[pool]) / room) : 0;
            fluxes.settle(node, share * (excess[pool] > 0 ? fluxes.roomAbove(node) : -fluxes.roomBelow(node)));
        }
        for (int i = 0; i < count; i++) {
            parent[members[i]] = -1;
        }
        return fits;
    }

    private void add(int node) {
        parent[node] = node;
        members[count++] = node;
        excess[node] = fluxes.excess(node);
        rise[node] = fluxes.roomAbove(node);
        fall[node] = fluxes.roomBelow(node);
        slack[node] = fluxes.slack(node);
    }

    private boolean grow(Scope scope) {
        int waiting = 0;
        for (int seen = 0, active = 1; active > 0; ) {
            while (seen < count) {
                shore[waiting++] = members[seen++];
            }
            int kept = 0;
            active = 0;
            for (int i = 0; i < waiting; i++) {
                if (overflows(pool(shore[i]))) {
                    growing[active++] = shore[i];
                } else {
                    shore[kept++] = shore[i];
                }
            }
            waiting = kept;
            for (int i = 0; i < active; i++) {
                if (!takeInNeighbours(growing[i], scope)) {
                    return false;
                }
            }
        }
        return Arrays.stream(members, 0, count).noneMatch(node -> parent[node] == node && overflows(node));
    }

    private boolean overflows(int pool) {
        return Math.abs(excess[pool]) > (excess[pool] > 0 ? rise[pool] : fall[pool]) + slack[pool];
    }

    private boolean takeInNeighbours(int node, Scope scope) {
        for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
            int other = graph.neighbour[entry];
            if (!scope.isInner(other)) {
                return false;
            }
            // No flux passes between nodes that share only dry cells.
            if (!graph.fixed[other] && fluxes.flux[entry] != 0) {
                if (parent[other] < 0) {
                    add(other);
                }
                join(pool(node), pool(other));
            }
        }
        return true;
    }

    private void join(int pool, int other) {
        if (pool != other) {
            parent[other] = pool;
            excess[pool] += excess[other];
            rise[pool] += rise[other];
            fall[pool] += fall[other];
            slack[pool] += slack[other];
        }
    }

    private int pool(int node) {
        int at = node;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
