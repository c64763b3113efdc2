package io.subscale.limiter.afc;

import io.subscale.api.limiter.DiscreteEquation;
import io.subscale.api.limiter.FactoredMatrix;
import io.subscale.api.limiter.LimiterContext;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A time step that stays within bounds whatever its length: {@code (after low - before u) / dt + L mean = load}, with lumped
 * masses and the low-order matrix L. What leaves node j is reckoned with {@code mean_j = (1 - w_j) u_j + w_j low_j}, where
 * the implicit share w is the least with which the node does not give away more than it has. So the step is explicit at
 * small Courant numbers, a few sweeps solve it at modest ones, and only beyond them is a matrix factored.
 *
 * <p>Every value is a sum of products that are not negative if the data are not, so rounding cannot change its sign.
 */
final class LowOrderStep {
    /** The share of its content that a node may give away explicitly. With all of it, a checkerboard would never fade. */
    private static final double EXPLICIT = 0.9;

    /** The sweeps end when they move less than this share of the whole amount. */
    private static final double SETTLED = 1e-14;

    /** How many sweeps of the whole mesh cost about as much as a solve with factors, and as a factorization. */
    private static final double SWEEPS_PER_SOLVE = 8;

    private static final double SWEEPS_PER_FACTORIZATION = 30;

    /** L, whose column sums are what leaves the mesh or decays. */
    final double[] matrix;

    final double[] columnSums;

    /** The rate at which reaction and boundary take u from each node, for a unit of it. */
    final double[] loss;

    /** The lumped masses over the time step. */
    final double[] before;

    final double[] after;

    /** How many times the flow replaces each node's content in a step. */
    final double[] courant;

    final double[] low;
    final double[] mean;

    private final LimiterContext context;
    private final Graph graph;
    private final Scope scope;
    private final double[] implicit;
    private final int[] implicitNodes;
    private int implicitCount;
    private double[] source = {};
    private double timeStep;
    private int served;
    private boolean complete;
    private @Nullable FactoredMatrix factors;

    LowOrderStep(LimiterContext context, Graph graph, Scope scope) {
        this.context = context;
        this.scope = scope;
        this.graph = graph;
        matrix = new double[graph.neighbour.length];
        columnSums = new double[graph.size];
        loss = new double[graph.size];
        before = new double[graph.size];
        after = new double[graph.size];
        courant = new double[graph.size];
        low = new double[graph.size];
        mean = new double[graph.size];
        implicit = new double[graph.size];
        implicitNodes = new int[graph.size];
    }

    /** Makes the scope's rows, unless all are made and the engine has handed over the same array, so that nothing has changed. */
    void prepare(DiscreteEquation equation, double length) {
        if (equation.matrix() == source && length == timeStep && complete) {
            served++;
        } else {
            fill(equation, length);
        }
        implicitCount = 0;
        for (int k = 0; k < scope.count; k++) {
            implicitNodes[implicitCount] = scope.nodes[k];
            implicitCount += implicit[scope.nodes[k]] > 0 ? 1 : 0;
        }
    }

    /** Whether what happens at a node of the scope fades within a few cells in one step. */
    boolean isLocal() {
        return Arrays.stream(scope.nodes, 0, scope.count).allMatch(node -> implicit[node] <= 0.5 && courant[node] <= 2);
    }

    private void fill(DiscreteEquation equation, double length) {
        if (factors != null) {
            factors.close();
            factors = null;
        }
        source = equation.matrix();
        timeStep = length;
        served = 0;
        complete = scope.isWhole();
        double[] transport = Splitting.transport(graph, equation);
        double[] first = equation.lumpedMassBefore();
        double[] last = equation.lumpedMassAfter();
        scope.ranges((from, to) -> {
            for (int k = from; k < to; k++) {
                int node = scope.nodes[k];
                before[node] = first[node] / length;
                after[node] = last[node] / length;
                fillRow(node, transport);
            }
        });
        Detours.divertDiffusion(graph, Detours.of(graph, scope.fixedNodes(), transport), node -> 1, matrix);
    }

    private void fillRow(int node, double[] transport) {
        boolean free = !graph.fixed[node];
        double added = 0;
        double row = 0;
        double column = 0;
        double norm = 0;
        double through = 0;
        for (int entry = graph.start[node], end = graph.start[node + 1]; entry < end; entry++) {
            int other = graph.neighbour[entry];
            double mine = transport[entry];
            double theirs = transport[graph.mirror[entry]];
            double toMe = free && mine > 0 ? mine : 0;
            double diffusion = other == node ? 0 : theirs > toMe && !graph.fixed[other] ? theirs : toMe;
            matrix[entry] = mine - diffusion;
            added += diffusion;
            row += mine;
            column += theirs;
            norm += Math.abs(mine);
            through += Math.abs(theirs - mine);
        }
        // The equation's matrix holds the growth of the capacity, which here the two masses account for.
        double growth = after[node] - before[node];
        double leaving = matrix[graph.diagonal[node]] + added - growth;
        matrix[graph.diagonal[node]] = leaving;
        columnSums[node] = column - growth;
        loss[node] = Splitting.loss(row, norm, transport != source);
        courant[node] = through / (before[node] + after[node]);
        boolean drains = after[node] < before[node] / 2;
        double affordable = drains ? 0 : EXPLICIT * before[node];
        implicit[node] = !free ? 0 : drains ? 1 : leaving > affordable ? 1 - affordable / leaving : 0;
    }

    /**
     * Fills in {@link #low} and {@link #mean}; at fixed nodes the mean is taken at the share theta of the step. It fails on a
     * part of the mesh that sweeps do not solve.
     */
    boolean take(double[] u, double[] load, double[] fixedValues, double theta, double amount) {
        System.arraycopy(u, 0, mean, 0, u.length);
        for (int index = 0; index < fixedValues.length; index++) {
            int node = graph.fixedNodes[index];
            low[node] = fixedValues[index];
            mean[node] = (1 - theta) * u[node] + theta * low[node];
        }
        if (implicitCount > 0 && ((factors != null && scope.isWhole()) || !sweep(u, load, SETTLED * amount))) {
            if (!scope.isWhole()) {
                return false;
            }
            solve(u, load);
        }
        scope.ranges((from, to) -> {
            for (int k = from; k < to; k++) {
                int node = scope.nodes[k];
                if (!graph.fixed[node]) {
                    low[node] = supply(node, u, load) / diagonal(node);
                }
            }
        });
        return true;
    }

    private double diagonal(int node) {
        return after[node] + implicit[node] * matrix[graph.diagonal[node]];
    }

    /** What a node keeps, and what it gets from its neighbours' means and its source. */
    private double supply(int node, double[] u, double[] load) {
        int own = graph.diagonal[node];
        double sum = load[node] + (before[node] - (1 - implicit[node]) * matrix[own]) * u[node];
        for (int entry = graph.start[node], end = graph.start[node + 1]; entry < end; entry++) {
            sum -= (entry == own ? 0 : matrix[entry]) * mean[graph.neighbour[entry]];
        }
        return sum;
    }

    /** Gauss-Seidel sweeps to and fro. It gives up as soon as their rate says that factors would be cheaper. */
    private boolean sweep(double[] u, double[] load, double tolerance) {
        double budget = (served > 1 ? SWEEPS_PER_SOLVE : SWEEPS_PER_FACTORIZATION) * graph.size / implicitCount;
        double previous = Double.POSITIVE_INFINITY;
        for (int sweeps = 2; sweeps <= budget; sweeps += 2) {
            double moved = 0;
            for (int k = 0; k < implicitCount; k++) {
                relax(implicitNodes[k], u, load);
            }
            for (int k = implicitCount - 1; k >= 0; k--) {
                moved += relax(implicitNodes[k], u, load);
            }
            if (moved <= tolerance) {
                return true;
            }
            if (!(moved * Math.pow(moved / previous, (budget - sweeps) / 2) <= tolerance)) {
                return false;
            }
            previous = moved;
        }
        return false;
    }

    /** Returns the change of what leaves the node. */
    private double relax(int node, double[] u, double[] load) {
        double old = mean[node];
        mean[node] = (1 - implicit[node]) * u[node] + implicit[node] * supply(node, u, load) / diagonal(node);
        return Math.abs((mean[node] - old) * matrix[graph.diagonal[node]]);
    }

    private void solve(double[] u, double[] load) {
        if (factors == null) {
            double[] weighted = new double[matrix.length];
            graph.forEachNode(node -> {
                for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
                    weighted[entry] = matrix[entry] * implicit[graph.neighbour[entry]];
                }
                weighted[graph.diagonal[node]] = diagonal(node);
            });
            factors = context.factor(weighted);
        }
        double[] rhs = new double[graph.size];
        graph.forEachNode(node -> mean[node] = graph.fixed[node] ? mean[node] : (1 - implicit[node]) * u[node]);
        graph.forEachNode(node -> rhs[node] = graph.fixed[node] ? 0 : supply(node, u, load));
        double[] solved = factors.solve(rhs, new double[graph.fixedNodes.length]);
        Range sign = Range.of(rhs).sign();
        graph.forEachNode(node -> mean[node] += implicit[node] * sign.clamp(solved[node]));
    }
}
