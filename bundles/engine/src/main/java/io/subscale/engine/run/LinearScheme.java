package io.subscale.engine.run;

import io.subscale.api.problem.TimeStepping;
import io.subscale.engine.assembly.Discretization;
import io.subscale.engine.assembly.Terms;
import io.subscale.engine.assembly.Timing;
import io.subscale.engine.measure.State;
import io.subscale.engine.work.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Time stepping with no limiter. Every integrator is made of backward Euler stages
 * {@code M (v - past) / (theta dt) + A v = b}, with the same matrix throughout:
 *
 * <ul>
 *   <li>Euler: theta = 1, past = u, and v is the new solution.
 *   <li>Crank-Nicolson: theta = 1/2, past = u, and v is the solution at mid-step, from which the new one is extrapolated.
 *   <li>BDF2: theta = 2/3, past = (4 u - older) / 3, and v is the new solution.
 *   <li>A starting step of the last two: four stages in a row, each from the one before, and a weighted sum of the last
 *       three. The weights give second order, and damp every diffusive mode without changing its sign.
 * </ul>
 */
final class LinearScheme implements Scheme {
    private static final int STARTING_STAGES = 4;

    private final Discretization discretization;
    private final Systems systems;
    private final Stage stage;
    private final int[] fixedNodes;
    private final TimeStepping.Scheme integrator;
    private double[] guess = Stage.NONE;

    LinearScheme(Discretization discretization, Systems systems, TimeStepping.Scheme integrator, boolean shared) {
        this.discretization = discretization;
        this.integrator = integrator;
        this.systems = systems;
        stage = new Stage(
                systems,
                shared,
                () -> discretization.fields().problem().time().isPresent()
                        && discretization.fields().operatorDependsOnTime());
        fixedNodes = systems.fixedNodes();
    }

    @Override
    public State steady(Terms terms, double[] fixedValues) {
        Stage.Solved solved = stage.solve(terms, terms.load(), 0, Stage.NONE, fixedValues, Stage.NONE);
        return State.steady(terms, solved.values, solved.reactions, solved.cancelled);
    }

    private boolean moves() {
        return discretization.fields().capacityMoves();
    }

    private double theta(Step step) {
        if (integrator == TimeStepping.Scheme.EULER || (moves() && step.rough())) {
            return 1;
        }
        return integrator == TimeStepping.Scheme.BDF2 && !moves() ? 2.0 / 3 : 0.5;
    }

    private boolean starts(Step step) {
        return theta(step) < 1
                && !moves()
                && (step.rough() || (step.fresh() && integrator == TimeStepping.Scheme.BDF2));
    }

    private boolean looksBack(Step step) {
        return integrator == TimeStepping.Scheme.BDF2 && !moves() && !starts(step);
    }

    @Override
    public Timing timing(Step step) {
        return looksBack(step)
                ? step.timing(1, Timing.Data.EXTRAPOLATED)
                : step.timing(starts(step) ? 0.5 : theta(step), Timing.Data.MEAN);
    }

    @Override
    public State advance(Step step, State before, double[] u, Terms terms) {
        FixedValues fixed = new FixedValues(discretization.fields(), timing(step));
        if (starts(step)) {
            return start(step, before, u, terms, fixed);
        }
        double rate = 1 / (theta(step) * step.length());
        double reach = looksBack(step) ? 1 : theta(step);
        List<double[]> history = step.fresh() ? List.of(u) : before.history();
        double[] past = looksBack(step) ? Vectors.combine(new double[u.length], history, 4.0 / 3, -1.0 / 3) : u;
        double[] end = fixed.atEnd();
        double[] stageValues = fixed.isBroken() ? fixed.at(0.5) : end.clone();
        double[] rest = new double[fixedNodes.length];
        for (int index = 0; index < fixedNodes.length; index++) {
            double start = u[fixedNodes[index]];
            if (fixed.isBroken()) {
                rest[index] = end[index] - start - (stageValues[index] - start) / reach;
            } else if (reach < 1) {
                stageValues[index] = start + reach * (end[index] - start);
            }
        }
        Stage.Solved solved =
                stage.solve(terms, load(terms, rest, step), rate, past, stageValues, guess(history, reach));
        double[] v = solved.values;
        double[] next = fixed.end(
                reach < 1 ? Vectors.combine(new double[u.length], List.of(u, v), 1 - 1 / reach, 1 / reach) : v,
                fixedNodes);
        for (int index = 0; index < fixedNodes.length; index++) {
            int node = fixedNodes[index];
            solved.reactions[index] +=
                    (terms.volumesAfter()[node] - terms.volumesBefore()[node]) * reach * rest[index] / step.length();
        }
        State.Change change = looksBack(step)
                ? new State.Change(past, v, rate, 1.0 / 3)
                : new State.Change(u, next, 1 / step.length(), 0);
        return before.next(terms, u, change, v, solved.reactions, solved.cancelled, next);
    }

    private double[] guess(List<double[]> history, double reach) {
        guess = guess.length == 0 ? new double[history.get(0).length] : guess;
        return Vectors.combine(guess, history, Guess.weights(history, reach));
    }

    /**
     * Across a break the stages hold the fixed nodes to their mean, and so do not lead them to their true values. The rest of
     * the way goes through the mass matrix here, or the free nodes would take in a wrong amount.
     */
    private double[] load(Terms terms, double[] rest, Step step) {
        if (Arrays.stream(rest).allMatch(way -> way == 0)) {
            return terms.load();
        }
        double[] speed = new double[terms.load().length];
        IntStream.range(0, rest.length).forEach(index -> speed[fixedNodes[index]] = rest[index] / step.length());
        double[] load = new double[speed.length];
        systems.pattern().addProduct(terms.load(), -1, terms.operator().mass, speed, 0, load.length, load);
        return load;
    }

    private State start(Step step, State before, double[] u, Terms terms, FixedValues fixed) {
        double theta = theta(step);
        double[] weights = startingWeights(theta);
        double[] slope = discretization.slope(terms);
        double[] next = new double[u.length];
        double[] mean = new double[u.length];
        double[] reactions = new double[fixedNodes.length];
        double cancelled = 0;
        double remaining = 1;
        double[] rest = fixed.at(1);
        Arrays.setAll(rest, index -> fixed.atEnd()[index] - rest[index]);
        double[] meanLoad = load(terms, rest, step);
        double[] v = u;
        List<double[]> stages = new ArrayList<>(List.of(u));
        for (int k = 0; k < STARTING_STAGES; k++) {
            double share = (k + 1) * theta;
            double[] load = slope.length == 0
                    ? meanLoad
                    : Vectors.combine(new double[u.length], List.of(meanLoad, slope), 1, share - 0.5);
            Stage.Solved solved =
                    stage.solve(terms, load, 1 / (theta * step.length()), v, fixed.at(share), guess(stages, 1));
            v = solved.values;
            stages.add(0, v);
            Vectors.add(next, weights[k], v);
            Vectors.add(mean, theta * remaining, v);
            Vectors.add(reactions, theta * remaining, solved.reactions);
            cancelled = Math.max(cancelled, solved.cancelled);
            remaining -= weights[k];
        }
        double[] last = fixed.end(next, fixedNodes);
        return before.next(terms, u, new State.Change(u, last, 1 / step.length(), 0), mean, reactions, cancelled, last);
    }

    /** With {@code w = 1 / (1 + theta z)}, the sum of these times the powers of w is {@code exp(-z)} to second order. */
    private static double[] startingWeights(double theta) {
        double first = 1 / theta - 2;
        double second = 1 / (theta * theta) - 1 / theta - 4;
        double fourth = (second - 5 * first) / 2;
        double third = first - 2 * fourth;
        return new double[] {0, 1 - third - fourth, third, fourth};
    }

    @Override
    public void close() {
        stage.close();
    }
}
