package io.subscale.limiter.afc;

import io.subscale.api.limiter.DiscreteEquation;
import io.subscale.api.limiter.FactoredMatrix;
import io.subscale.api.limiter.LimitedSolution;
import io.subscale.api.limiter.LimiterContext;
import io.subscale.library.parallel.Parallel;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A time step by flux-corrected transport. Two linear steps start from the same solution: the engine's, and a
 * {@link LowOrderStep}. Their difference is written exactly as fluxes between nodes, and as much of them is added to the
 * low-order step as the {@link LocalBounds} allow. So there is no nonlinear iteration, and where nothing is limited the
 * result is the engine's. Where few nodes are in doubt, all this is done in a {@link Scope} round them.
 */
final class FluxCorrectedTransport {
    /** An excursion by this share of the usual value is rounding. It is cut off, which spares the far tails all limiting. */
    private static final double NOISE = 1e-14;

    /** A step to limit: the load is Galerkin's, and the amount is the whole one, per unit time. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared or printed.
    private record Task(
            DiscreteEquation equation,
            double[] u,
            double[] load,
            double[] high,
            double[] rate,
            double length,
            double theta,
            double amount) {}

    private final LimiterContext context;
    private final Graph graph;
    private final Scope scope;
    private final LowOrderStep step;
    private final LocalBounds bounds;
    private final FluxLimiting fluxes;

    FluxCorrectedTransport(LimiterContext context, Graph graph) {
        this.context = context;
        this.graph = graph;
        scope = new Scope(graph);
        step = new LowOrderStep(context, graph, scope);
        bounds = new LocalBounds(graph, scope, step);
        fluxes = new FluxLimiting(graph);
    }

    LimitedSolution advance(DiscreteEquation equation, double[] u, double timeStep, double theta) {
        double[] offered = equation.unlimitedStage();
        double[] high = offered.length > 0 ? offered : stage(equation, u, timeStep, theta);
        double[] rate = offered.length > 0
                ? equation.unlimitedRate()
                : IntStream.range(0, u.length)
                        .mapToDouble(node -> (high[node] - u[node]) / (theta * timeStep))
                        .toArray();
        double[] volumes = equation.lumpedMassAfter();
        double[] next = new double[graph.size];
        double amount = Parallel.sum(graph.size, (from, to) -> {
            double sum = 0;
            for (int node = from; node < to; node++) {
                next[node] = u[node] + timeStep * rate[node];
                sum += equation.isIdle(node) ? 0 : volumes[node] * Math.abs(next[node]);
            }
            return sum;
        });
        markSuspects(u, next, volumes, equation.mass(), amount);
        Task task = new Task(
                equation, u, Splitting.galerkinLoad(graph, equation), high, rate, timeStep, theta, amount / timeStep);
        if (!(scope.narrow() && limit(task))) {
            scope.widen();
            limit(task);
        }
        return correct(task, next);
    }

    /** Marks the nodes that the linear step takes out of the range of their neighbours, and cuts off its rounding. */
    private void markSuspects(double[] u, double[] next, double[] volumes, double[] mass, double amount) {
        double noise = NOISE * amount / graph.size;
        Parallel.ranges(graph.size, (from, to) -> {
            for (int node = from; node < to; node++) {
                double allowed = bounds.amongNeighbours(node, next[node], u, mass);
                double beyond = Math.abs(next[node] - allowed) - NOISE * Math.abs(allowed);
                scope.mark(node, volumes[node] * beyond > noise && !graph.fixed[node]);
                next[node] = allowed;
            }
        });
    }

    /** Finds the limited fluxes within the scope, unless that proves too narrow. */
    private boolean limit(Task task) {
        DiscreteEquation equation = task.equation;
        step.prepare(equation, task.length);
        if (!((scope.isWhole() || step.isLocal())
                && step.take(task.u, task.load, equation.fixedValues(), task.theta, task.amount))) {
            return false;
        }
        bounds.find(task.u, task.load, equation.matrix(), equation.mass());
        scope.ranges((from, to) -> {
            for (int k = from; k < to; k++) {
                int node = scope.nodes[k];
                double inertia = step.after[node];
                double low = step.low[node];
                fluxes.offer(
                        node,
                        findFluxes(node, equation, task.high, task.rate),
                        inertia * (bounds.highest(node) - low),
                        inertia * (low - bounds.lowest(node)),
                        NOISE * (task.amount / graph.size + inertia * Math.abs(low)));
            }
        });
        Detours.divertFluxes(graph, scope.fixedNodes(), fluxes.flux);
        return fluxes.limit(scope);
    }

    /** The theta scheme, for a host that offers no step of its own. */
    private double[] stage(DiscreteEquation equation, double[] u, double timeStep, double theta) {
        double[] matrix = new double[graph.neighbour.length];
        Arrays.setAll(matrix, entry -> equation.matrix()[entry] + equation.mass()[entry] / (theta * timeStep));
        double[] rhs = new double[u.length];
        Arrays.setAll(
                rhs,
                node -> equation.load()[node] + graph.pattern.rowTimes(node, equation.mass(), u) / (theta * timeStep));
        double[] fixed = new double[graph.fixedNodes.length];
        Arrays.setAll(fixed, index -> theta * equation.fixedValues()[index] + (1 - theta) * u[graph.fixedNodes[index]]);
        try (FactoredMatrix factors = context.factor(matrix)) {
            return factors.solve(rhs, fixed);
        }
    }

    /** Returns their sum. The flux on the diagonal is not between nodes: it is the difference in outflow and decay. */
    private double findFluxes(int node, DiscreteEquation equation, double[] high, double[] rate) {
        double[] mass = equation.mass();
        double[] matrix = equation.matrix();
        double[] sourceFluxes = equation.sourceFluxes();
        double[] lowOrder = step.matrix;
        double[] mean = step.mean;
        double ownMean = mean[node];
        double ownHigh = high[node];
        double ownRate = rate[node];
        double sum = 0;
        for (int entry = graph.start[node], end = graph.start[node + 1]; entry < end; entry++) {
            int other = graph.neighbour[entry];
            int back = graph.mirror[entry];
            double taken = lowOrder[entry] * mean[other] - matrix[entry] * high[other] - mass[entry] * rate[other];
            double given = lowOrder[back] * ownMean - matrix[back] * ownHigh - mass[back] * ownRate;
            double flux = taken - given + (sourceFluxes.length == 0 ? 0 : sourceFluxes[entry]);
            fluxes.flux[entry] = flux;
            sum += flux;
        }
        double outside = step.columnSums[node] * (ownMean - ownHigh);
        fluxes.flux[graph.diagonal[node]] = outside;
        return sum + outside;
    }

    private LimitedSolution correct(Task task, double[] next) {
        double[] stage = task.high.clone();
        scope.ranges((from, to) -> {
            for (int k = from; k < to; k++) {
                int node = scope.nodes[k];
                if (scope.isInner(node) && !graph.fixed[node]) {
                    double value =
                            step.low[node] + (step.after[node] > 0 ? fluxes.accepted(node) / step.after[node] : 0);
                    next[node] = Math.max(bounds.lowest(node), Math.min(bounds.highest(node), value));
                    double mean = step.mean[node];
                    stage[node] = mean + fluxes.share(node, graph.diagonal[node]) * (stage[node] - mean);
                }
            }
        });
        return new LimitedSolution(next, stage, reactions(task, next));
    }

    /** Sets the fixed nodes, and returns what they let in. */
    private double[] reactions(Task task, double[] next) {
        DiscreteEquation equation = task.equation;
        double[] reactions = new double[graph.fixedNodes.length];
        if (reactions.length == 0) {
            return reactions;
        }
        double[] before = equation.lumpedMassBefore();
        double[] during = equation.lumpedMass();
        double[] after = equation.lumpedMassAfter();
        for (int index = 0; index < reactions.length; index++) {
            int node = graph.fixedNodes[index];
            next[node] = equation.fixedValues()[index];
            double passed = scope.isInner(node)
                    ? graph.pattern.rowTimes(node, step.matrix, step.mean) - task.load[node] - fluxes.accepted(node)
                    : graph.pattern.rowTimes(node, equation.matrix(), task.high)
                            + graph.pattern.rowTimes(node, equation.mass(), task.rate)
                            - equation.load()[node]
                            - during[node] * task.rate[node]
                            - (after[node] - before[node]) / task.length * task.high[node];
            reactions[index] = (after[node] * next[node] - before[node] * task.u[node]) / task.length + passed;
        }
        return reactions;
    }
}
