package io.subscale.engine.run;

import io.subscale.api.problem.TimeStepping;
import io.subscale.api.solver.SparsePattern;
import io.subscale.engine.assembly.Terms;
import io.subscale.engine.assembly.VolumeTerms;
import io.subscale.engine.measure.State;
import io.subscale.library.parallel.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

    /** A cubic through the last four solutions guesses the next one well enough to spare the solver an iteration. */
    private static final int HISTORY = 4;

    private final Systems systems;
    private final int[] fixedNodes;
    private final TimeStepping.Scheme integrator;
    private @Nullable LinearSystem system;
    private @Nullable VolumeTerms factored;
    private double[] rhs = NONE;
    private double[] guess = NONE;
    /** The latest solutions, the newest first. */
    private final List<double[]> history = new ArrayList<>();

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
        history.add(0, u);
        history.subList(Math.min(history.size(), HISTORY), history.size()).clear();
        double[] past = integrator == TimeStepping.Scheme.BDF2 && step > 1
                ? combine(new double[u.length], history, 4.0 / 3, -1.0 / 3)
                : u;
        LinearSystem stage = factor(terms.operator(), rate);
        if (rhs.length == 0) {
            rhs = new double[u.length];
            guess = new double[u.length];
        }
        fillRightHandSide(terms, rate, past);
        double[] stageValues = fixedValues.clone();
        for (int index = 0; index < fixedNodes.length && reach < 1; index++) {
            stageValues[index] = u[fixedNodes[index]] + reach * (fixedValues[index] - u[fixedNodes[index]]);
        }
        double[] v = stage.solve(rhs, stageValues, combine(guess, history, extrapolation(reach)));
        double[] next = reach < 1 ? combine(new double[u.length], List.of(u, v), 1 - 1 / reach, 1 / reach) : v;
        for (int index = 0; index < fixedNodes.length; index++) {
            next[fixedNodes[index]] = fixedValues[index];
        }

        FixedRows rows = stage.fixedRows();
        return new State(terms, next, v, rows.reactions(rhs, v), rows.magnitude(v), past, rate);
    }

    private LinearSystem factor(VolumeTerms operator, double rate) {
        LinearSystem current = system;
        if (current == null || !operator.equals(factored)) {
            current = null;
            close();
            // The operator is not needed again without its mass, so the sum takes its place.
            double[] matrix = operator.matrix;
            Parallel.ranges(matrix.length, (from, to) -> {
                for (int entry = from; entry < to; entry++) {
                    matrix[entry] += rate * operator.mass[entry];
                }
            });
            current = systems.factor(matrix);
            system = current;
            factored = operator;
        }
        return current;
    }

    private void fillRightHandSide(Terms terms, double rate, double[] past) {
        SparsePattern pattern = systems.pattern();
        double[] mass = terms.operator().mass;
        double[] load = terms.load();

        Parallel.ranges(rhs.length, (from, to) -> {
            for (int row = from; row < to; row++) {
                rhs[row] = load[row] + rate * pattern.rowTimes(row, mass, past);
            }
        });
    }

    /** Lagrange's weights for the value so many steps past the newest of the history. */
    private double[] extrapolation(double steps) {
        double[] weights = new double[history.size()];
        for (int k = 0; k < weights.length; k++) {
            weights[k] = 1;
            for (int other = 0; other < weights.length; other++) {
                weights[k] *= other == k ? 1 : (steps + other) / (other - k);
            }
        }
        return weights;
    }

    /** Writes the weighted sum of the first vectors of a list into {@code sum}, and returns that. */
    private static double[] combine(double[] sum, List<double[]> vectors, double... weights) {
        Parallel.ranges(sum.length, (from, to) -> {
            Arrays.fill(sum, from, to, 0);
            for (int k = 0; k < weights.length; k++) {
                double[] vector = vectors.get(k);
                double weight = weights[k];
                for (int i = from; i < to; i++) {
                    sum[i] += weight * vector[i];
                }
            }
        });
        return sum;
    }

    @Override
    public void close() {
        if (system != null) {
            systems.release(system);
            system = null;
        }
    }
}
