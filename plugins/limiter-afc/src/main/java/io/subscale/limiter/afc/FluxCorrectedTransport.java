package io.subscale.limiter.afc;

import io.subscale.api.limiter.DiscreteEquation;
import io.subscale.api.limiter.FactoredMatrix;
import io.subscale.api.limiter.LimitedSolution;
import io.subscale.api.limiter.LimiterContext;
import org.jspecify.annotations.Nullable;

/**
 * A time step by flux-corrected transport. It takes two linear steps from the same solution: SUPG, and backward Euler
 * with the low-order matrix and lumped mass, which stays within bounds whatever the step. Their difference is written
 * exactly as fluxes between nodes, and as much of them is added to the low-order step as the bounds allow. So there is no
 * nonlinear iteration, and where nothing is limited the result is SUPG's.
 */
final class FluxCorrectedTransport {
    private final LimiterContext context;
    private final Graph graph;
    private @Nullable StepMatrices matrices;
    private @Nullable FluxLimiting limiting;

    FluxCorrectedTransport(LimiterContext context, Graph graph) {
        this.context = context;
        this.graph = graph;
    }

    LimitedSolution advance(DiscreteEquation equation, double[] u, double timeStep, double theta) {
        if (matrices == null || !matrices.serve(equation)) {
            if (matrices != null) {
                matrices.close();
                matrices = null;
            }
            matrices = new StepMatrices(equation, timeStep, theta);
        }
        if (limiting == null) {
            limiting = new FluxLimiting(graph);
        }
        return new Step(matrices, limiting, equation, u, timeStep, theta).correct();
    }

    /** Both steps' matrices, factored. */
    private final class StepMatrices {
        private final double[] source;
        private final double[] loss;
        private final double[] lowOrder;
        private final double[] columnSums;
        private final FactoredMatrix high;
        private final FactoredMatrix low;

        StepMatrices(DiscreteEquation equation, double timeStep, double theta) {
            source = equation.matrix();
            Splitting splitting = new Splitting(graph, equation);
            loss = splitting.loss;
            lowOrder = splitting.lowOrder();
            columnSums = new double[graph.size];
            double[] highMatrix = source.clone();
            double[] lowMatrix = lowOrder.clone();
            graph.forEachNode(node -> {
                for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
                    columnSums[node] += source[graph.mirror[entry]];
                    highMatrix[entry] += equation.mass()[entry] / (theta * timeStep);
                }
                lowMatrix[graph.diagonal[node]] += equation.lumpedMass()[node] / timeStep;
            });
            high = context.factor(highMatrix);
            low = context.factor(lowMatrix);
        }

        /** The engine hands over the same array for as long as the operator is unchanged. */
        boolean serve(DiscreteEquation equation) {
            return equation.matrix() == source;
        }

        void close() {
            high.close();
            low.close();
        }
    }

    private final class Step {
        private final StepMatrices steps;
        private final FluxLimiting fluxes;
        private final DiscreteEquation equation;
        private final double[] u;
        private final double timeStep;
        private final double theta;
        private final double[] load;

        /** SUPG's solution at the share theta of the step. */
        private final double[] stage;

        private final double[] low;

        Step(
                StepMatrices steps,
                FluxLimiting fluxes,
                DiscreteEquation equation,
                double[] u,
                double timeStep,
                double theta) {
            this.steps = steps;
            this.fluxes = fluxes;
            this.equation = equation;
            this.u = u;
            this.timeStep = timeStep;
            this.theta = theta;
            load = Splitting.galerkinLoad(graph, equation);
            double[] rhs = new double[graph.size];
            graph.forEachNode(node -> rhs[node] =
                    equation.load()[node] + graph.pattern.rowTimes(node, equation.mass(), u) / (theta * timeStep));
            double[] stageValues = equation.fixedValues().clone();
            for (int index = 0; index < stageValues.length; index++) {
                stageValues[index] = theta * stageValues[index] + (1 - theta) * u[graph.fixedNodes[index]];
            }
            stage = steps.high.solve(rhs, stageValues);
            graph.forEachNode(node -> rhs[node] = load[node] + inertia(node) * u[node]);
            low = steps.low.solve(rhs, equation.fixedValues());
        }

        private double inertia(int node) {
            return equation.lumpedMass()[node] / timeStep;
        }

        LimitedSolution correct() {
            double[] rate = new double[graph.size];
            graph.forEachNode(node -> rate[node] = (stage[node] - u[node]) / (theta * timeStep));
            graph.forEachNode(node -> {
                findFluxes(node, rate);
                findRoom(node);
            });
            fluxes.limit();
            double[] next = low.clone();
            graph.forEachNode(node -> {
                next[node] += graph.fixed[node] ? 0 : fluxes.accepted(node) / inertia(node);
                stage[node] = low[node] + fluxes.share(node, graph.diagonal[node]) * (stage[node] - low[node]);
            });
            double[] reactions = new double[graph.fixedNodes.length];
            for (int index = 0; index < reactions.length; index++) {
                int node = graph.fixedNodes[index];
                reactions[index] = inertia(node) * (low[node] - u[node])
                        + graph.pattern.rowTimes(node, steps.lowOrder, low)
                        - load[node]
                        - fluxes.accepted(node);
            }
            return new LimitedSolution(next, stage, reactions);
        }

        /** The flux on the diagonal is not between nodes: it is the difference in outflow and decay. */
        private void findFluxes(int node, double[] rate) {
            double[] mass = equation.mass();
            double[] matrix = equation.matrix();
            double[] sourceFluxes = equation.sourceFluxes();
            for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
                int other = graph.neighbour[entry];
                int back = graph.mirror[entry];
                double taken =
                        steps.lowOrder[entry] * low[other] - matrix[entry] * stage[other] - mass[entry] * rate[other];
                double given = steps.lowOrder[back] * low[node] - matrix[back] * stage[node] - mass[back] * rate[node];
                fluxes.flux[entry] = taken - given + (sourceFluxes.length == 0 ? 0 : sourceFluxes[entry]);
            }
            fluxes.flux[graph.diagonal[node]] = steps.columnSums[node] * (low[node] - stage[node]);
        }

        /** A node may range over the old and low-order values around it, and go where its own source and decay lead. */
        private void findRoom(int node) {
            double decay = steps.loss[node] / inertia(node);
            double alone = u[node]
                    + (load[node] / inertia(node) - decay * u[node]) * (decay == 0 ? 1 : -Math.expm1(-decay) / decay);
            double lowest = alone;
            double highest = alone;
            for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
                int other = graph.neighbour[entry];
                lowest = Math.min(lowest, Math.min(low[other], u[other]));
                highest = Math.max(highest, Math.max(low[other], u[other]));
            }
            fluxes.allow(node, inertia(node) * (highest - low[node]), inertia(node) * (low[node] - lowest));
        }
    }
}
