package io.subscale.engine.run;

import io.subscale.api.problem.TimeStepping;
import io.subscale.api.solver.SparsePattern;
import io.subscale.engine.assembly.Terms;
import io.subscale.engine.assembly.VolumeTerms;
import io.subscale.engine.measure.State;
import io.subscale.engine.work.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * SUPG with no limiter. Every integrator is written as one backward Euler stage {@code M (v - past) / (theta dt) + A v = b}
 * with the same matrix at every step:
 *
 * <ul>
 *   <li>Euler: theta = 1, past = u, and v is the new solution.
 *   <li>Crank-Nicolson: theta = 1/2, past = u, and v is the solution at mid-step, from which the new one is extrapolated.
 *   <li>BDF2: theta = 2/3, past = (4 u - older) / 3, and v is the new solution. Its first step, which has no older
 *       solution, is extrapolated like Crank-Nicolson's; one such step keeps the second order.
 * </ul>
 */
final class LinearScheme implements Scheme {
    private static final double[] NONE = {};

    private final Systems systems;
    private final int[] fixedNodes;
    private final TimeStepping.Scheme integrator;
    private @Nullable LinearSystem system;
    private @Nullable VolumeTerms factored;
    private double[] older = NONE;

    LinearScheme(Systems systems, TimeStepping.Scheme integrator) {
        this.systems = systems;
        fixedNodes = systems.fixedNodes();
        this.integrator = integrator;
    }

    @Override
    public State steady(Terms terms, double[] fixedValues) {
        LinearSystem steady = systems.factor(terms.operator().matrix);
        double[] u = steady.solve(terms.load(), fixedValues, NONE);
        FixedRows rows = steady.fixedRows();
        return new State(terms, u, u, rows.reactions(terms.load(), u), rows.magnitude(u), NONE, 0);
    }

    private double theta() {
        return switch (integrator) {
            case EULER -> 1;
            case CRANK_NICOLSON -> 0.5;
            case BDF2 -> 2.0 / 3;
        };
    }

    @Override
    public double collocation(int step) {
        return integrator == TimeStepping.Scheme.BDF2 && step > 1 ? 1 : theta();
    }

    @Override
    public State advance(int step, double timeStep, double[] u, Terms terms, double[] fixedValues) {
        double rate = 1 / (theta() * timeStep);
        double reach = collocation(step);
        double[] past = integrator == TimeStepping.Scheme.BDF2 && step > 1 ? blend(older, u, 4.0 / 3) : u;
        LinearSystem stage = factor(terms.operator(), rate);
        double[] rhs = rightHandSide(terms, rate, past);
        double[] stageValues = fixedValues.clone();
        for (int index = 0; index < fixedNodes.length && reach < 1; index++) {
            stageValues[index] = u[fixedNodes[index]] + reach * (fixedValues[index] - u[fixedNodes[index]]);
        }
        double[] v = stage.solve(rhs, stageValues, u);
        double[] next = reach < 1 ? blend(u, v, 1 / reach) : v;
        for (int index = 0; index < fixedNodes.length; index++) {
            next[fixedNodes[index]] = fixedValues[index];
        }
        older = u;
        FixedRows rows = stage.fixedRows();
        return new State(terms, next, v, rows.reactions(rhs, v), rows.magnitude(v), past, rate);
    }

    private LinearSystem factor(VolumeTerms operator, double rate) {
        LinearSystem current = system;
        if (current == null || !operator.equals(factored)) {
            current = null;
            close();
            double[] matrix = new double[operator.matrix.length];
            Parallel.ranges(matrix.length, (from, to) -> {
                for (int entry = from; entry < to; entry++) {
                    matrix[entry] = rate * operator.mass[entry] + operator.matrix[entry];
                }
            });
            current = systems.factor(matrix);
            system = current;
            factored = operator;
        }
        return current;
    }

    private double[] rightHandSide(Terms terms, double rate, double[] past) {
        SparsePattern pattern = systems.pattern();
        double[] mass = terms.operator().mass;
        double[] load = terms.load();
        double[] rhs = new double[load.length];
        Parallel.ranges(rhs.length, (from, to) -> {
            for (int row = from; row < to; row++) {
                rhs[row] = load[row] + rate * pattern.rowTimes(row, mass, past);
            }
        });
        return rhs;
    }

    /** The point {@code start + share (end - start)} on the line through two vectors. */
    private static double[] blend(double[] start, double[] end, double share) {
        double[] result = new double[start.length];
        Parallel.ranges(result.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                result[i] = start[i] + share * (end[i] - start[i]);
            }
        });
        return result;
    }

    @Override
    public void close() {
        if (system != null) {
            systems.release(system);
            system = null;
        }
    }
}
