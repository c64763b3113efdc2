package io.subscale.engine.run;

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
import io.subscale.engine.assembly.Terms;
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
    private static final double[] NONE = {};

    private final Installed<Limiter> limiter;
    private final Systems systems;
    private final Ledger ledger;
    private final Lazy<LimitedScheme> scheme;
    private final double theta;

    Limiting(Installed<Limiter> limiter, Problem problem, Systems systems, Progress progress, Ledger ledger) {
        this.limiter = limiter;
        this.systems = systems;
        this.ledger = ledger;
        Options options = limiter.options(problem.method());
        scheme = new Lazy<>(() -> limiter.plugin().prepare(new Context(options, progress, problem.mesh(), systems)));
        // A limiter steps from one solution alone, so BDF2 gives way to the one-step scheme of the same order.
        theta = problem.time()
                        .filter(time -> time.scheme() == TimeStepping.Scheme.EULER)
                        .isPresent()
                ? 1
                : 0.5;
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
        LimitedSolution solution = checked(() -> scheme.get().steady(new Equation(terms, fixedValues)));
        return state(terms, solution, NONE, 0);
    }

    @Override
    public double collocation(int step) {
        return theta;
    }

    @Override
    public State advance(int step, double timeStep, double[] u, Terms terms, double[] fixedValues) {
        LimitedSolution solution =
                checked(() -> scheme.get().advance(new Equation(terms, fixedValues), u, timeStep, theta));
        double[] past = new double[u.length];
        Arrays.setAll(past, node -> solution.stage()[node] - (solution.values()[node] - u[node]));
        return state(terms, solution, past, 1 / timeStep);
    }

    private State state(Terms terms, LimitedSolution solution, double[] past, double rate) {
        double cancelled = 0;
        for (int node : systems.fixedNodes()) {
            cancelled +=
                    2 * Math.abs(terms.operator().matrix[systems.pattern().find(node, node)] * solution.stage()[node]);
        }
        return new State(terms, solution.values(), solution.stage(), solution.reactions(), cancelled, past, rate);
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
    public void close() {}

    private record Context(Options options, Progress progress, Mesh mesh, Systems systems) implements LimiterContext {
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

    private static final class Equation implements DiscreteEquation {
        private final Terms terms;
        private final double[] fixedValues;

        Equation(Terms terms, double[] fixedValues) {
            this.terms = terms;
            this.fixedValues = fixedValues;
        }

        @Override
        public double[] matrix() {
            return terms.operator().matrix;
        }

        @Override
        public double[] mass() {
            return terms.operator().mass;
        }

        @Override
        public double[] lumpedMass() {
            return terms.operator().volume;
        }

        @Override
        public double[] load() {
            return terms.load();
        }

        @Override
        public double[] sourceFluxes() {
            return terms.sources().sourceFluxes;
        }

        @Override
        public double[] decayFluxes() {
            return terms.operator().decayFluxes;
        }

        @Override
        public double[] fixedValues() {
            return fixedValues;
        }
    }
}
