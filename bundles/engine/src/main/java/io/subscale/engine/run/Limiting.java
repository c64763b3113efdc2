package io.subscale.engine.run;

import io.subscale.api.CancelledException;
import io.subscale.api.ComputationException;
import io.subscale.api.InputException;
import io.subscale.api.Options;
import io.subscale.api.Progress;
import io.subscale.api.limiter.DiscreteEquation;
import io.subscale.api.limiter.FactoredMatrix;
import io.subscale.api.limiter.LimitedScheme;
import io.subscale.api.limiter.LimitedSolution;
import io.subscale.api.limiter.Limiter;
import io.subscale.api.limiter.LimiterContext;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Problem;
import io.subscale.api.problem.TimeStepping;
import io.subscale.api.solver.SparsePattern;
import io.subscale.engine.assembly.Discretization;
import io.subscale.engine.assembly.Seams;
import io.subscale.engine.assembly.Terms;
import io.subscale.engine.assembly.Timing;
import io.subscale.engine.measure.State;
import io.subscale.engine.plugin.Installed;
import io.subscale.engine.plugin.Kind;
import io.subscale.engine.plugin.Plugins;
import io.subscale.engine.space.Space;
import io.subscale.engine.work.Lazy;
import io.subscale.engine.work.Ledger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Hands the discrete equations to a limiter plugin, and checks what comes back. */
final class Limiting implements Scheme {
    private static final String KEY = "method.limiter";
    private static final String NO_LIMITER = "none";
    private static final double[] NONE = Stage.NONE;

    private final Installed<Limiter> limiter;
    private final Systems systems;
    private final Ledger ledger;
    private final Lazy<LimitedScheme> scheme;
    private final Discretization discretization;
    /** The same run with no limiter, against which its effect is measured. */
    private final LinearScheme shadow;

    private final Arrears arrears;

    Limiting(
            Installed<Limiter> limiter,
            Discretization discretization,
            Systems systems,
            Progress progress,
            Ledger ledger) {
        Problem problem = discretization.fields().problem();
        this.discretization = discretization;
        this.limiter = limiter;
        this.systems = systems;
        this.ledger = ledger;
        arrears = new Arrears(systems.pattern(), discretization.walls());
        Options options = limiter.options(problem.method());
        scheme = new Lazy<>(() -> limiter.plugin()
                .prepare(new Context(
                        options,
                        progress,
                        problem.mesh(),
                        discretization.walls().seams(),
                        systems)));
        // A limiter steps from one solution alone, so BDF2 gives way to the one-step scheme of the same order.
        boolean euler = problem.time()
                .filter(time -> time.scheme() == TimeStepping.Scheme.EULER)
                .isPresent();
        shadow = new LinearScheme(
                discretization, systems, euler ? TimeStepping.Scheme.EULER : TimeStepping.Scheme.CRANK_NICOLSON, true);
    }

    /** The limiter that a problem asks for, if any. */
    static Optional<Installed<Limiter>> choose(Plugins plugins, Problem problem, Space space) {
        String name = problem.method().limiter();
        if (name.equals(NO_LIMITER)) {
            return Optional.empty();
        }
        List<String> known = new ArrayList<>(List.of(NO_LIMITER));
        plugins.all(Kind.LIMITER)
                .forEach(installed -> known.add(installed.info().name()));
        if (!known.contains(name)) {
            throw InputException.unknown(KEY, "limiter", name, known);
        }
        if (space.size() != space.mesh().vertexCount()) {
            throw new InputException(
                    KEY,
                    "a limiter needs elements whose only nodes are the corners",
                    "Use p1 or q1, or limiter = \"none\".");
        }
        return Optional.of(plugins.find(Kind.LIMITER, name, KEY));
    }

    @Override
    public State steady(Terms terms, double[] fixedValues) {
        Optional<State> linear = unlimited(() -> shadow.steady(terms, fixedValues));
        shadow.close();
        LimitedSolution solution = checked(() -> scheme.get()
                .steady(new HandedEquation(
                        terms, fixedValues, linear.map(State::values).orElse(NONE), Optional.empty())));
        return State.steady(terms, solution.values(), solution.reactions(), cancelled(terms, solution))
                .beside(linear, NONE);
    }

    @Override
    public Timing timing(Step step) {
        return shadow.timing(step);
    }

    @Override
    public State advance(Step step, State before, double[] u, Terms terms) {
        Timing timing = timing(step);
        FixedValues fixed = new FixedValues(discretization.fields(), timing);
        Optional<State> earlier = (u == before.values() ? before : before.with(u)).unlimited();
        Optional<State> linear =
                earlier.flatMap(state -> unlimited(() -> shadow.advance(step, state, state.values(), terms)));
        int[] nodes = systems.fixedNodes();
        double[] begun = FixedValues.with(u, nodes, fixed.withinData(0, u, nodes));
        Lazy<State> own = new Lazy<>(() -> shadow.advance(calming(step, before, terms), before, u, terms));
        DiscreteEquation equation = new HandedEquation(terms, fixed.withinData(1, u, nodes), NONE, Optional.of(own));
        LimitedSolution solution = checked(() -> scheme.get().advance(equation, begun, step.length(), timing.theta()));
        State.Change change = new State.Change(begun, solution.values(), 1 / step.length(), 0);
        double[] owed = before.arrears();
        if (linear.isPresent() && nodes.length > 0) {
            double[] lacking = linear.get().passedOn(nodes);
            double[] passed = change.passedOn(terms, nodes, solution.reactions());
            Arrays.setAll(lacking, index -> lacking[index] - passed[index]);
            owed = arrears.settle(
                    owed,
                    lacking,
                    new Arrears.Outcome(
                            terms, step.length(), u, solution, linear.get().values(), equation.lumpedMassAfter()));
        }
        return before.next(
                        terms,
                        u,
                        change,
                        solution.stage(),
                        solution.reactions(),
                        cancelled(terms, solution),
                        fixed.end(solution.values(), nodes))
                .beside(linear, owed);
    }

    /** The step, damped like one after a shock if the solution rings. */
    private Step calming(Step step, State before, Terms terms) {
        Step damped = new Step(step.from(), step.to(), step.length(), true, true);
        return timing(damped).equals(timing(step))
                        && Ringing.isHeard(before.history(), systems.pattern(), terms, step.length())
                ? damped
                : step;
    }

    /** A limiter may solve what the linear scheme cannot. */
    private static Optional<State> unlimited(Supplier<State> work) {
        try {
            return Optional.of(work.get());
        } catch (CancelledException cancelled) {
            throw cancelled;
        } catch (ComputationException unsolved) {
            return Optional.empty();
        }
    }

    private double cancelled(Terms terms, LimitedSolution solution) {
        double cancelled = 0;
        for (int node : systems.fixedNodes()) {
            cancelled +=
                    2 * Math.abs(terms.operator().matrix[systems.pattern().find(node, node)] * solution.stage()[node]);
        }
        return cancelled;
    }

    private LimitedSolution checked(Supplier<LimitedSolution> work) {
        LimitedSolution solution = ledger.time("limiter", () -> limiter.call(work));
        int size = systems.pattern().size();
        if (!(sound(solution.values(), size)
                && sound(solution.stage(), size)
                && sound(solution.reactions(), systems.fixedNodes().length))) {
            throw limiter.failure("did not return one finite value for each node");
        }
        return solution;
    }

    private static boolean sound(double[] values, int length) {
        boolean finite = values.length == length;
        for (double value : values) {
            finite &= Double.isFinite(value);
        }
        return finite;
    }

    /** The limiter's factorizations are closed with the run's {@link Systems}. */
    @Override
    public void close() {
        shadow.close();
    }

    private record Context(Options options, Progress progress, Mesh mesh, Seams seams, Systems systems)
            implements LimiterContext {
        @Override
        public int original(int vertex) {
            return seams.original(vertex);
        }

        @Override
        public SparsePattern pattern() {
            return systems.pattern();
        }

        @Override
        public int[] fixedNodes() {
            return systems.fixedNodes();
        }

        @Override
        public FactoredMatrix factor(double[] matrix) {
            LinearSystem system = systems.factor(matrix);
            return new FactoredMatrix() {
                @Override
                public double[] solve(double[] rhs, double[] fixedValues) {
                    return system.solve(rhs, fixedValues, NONE);
                }

                @Override
                public void close() {
                    systems.release(system);
                }
            };
        }
    }
}
