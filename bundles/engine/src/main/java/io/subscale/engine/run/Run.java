package io.subscale.engine.run;

import io.subscale.api.Progress;
import io.subscale.api.engine.AssembledSystem;
import io.subscale.api.engine.Observer;
import io.subscale.api.engine.Simulation;
import io.subscale.api.limiter.Limiter;
import io.subscale.api.problem.Problem;
import io.subscale.api.problem.TimeStepping;
import io.subscale.api.result.PluginInfo;
import io.subscale.api.result.Solution;
import io.subscale.engine.assembly.Discretization;
import io.subscale.engine.assembly.Fields;
import io.subscale.engine.assembly.Seams;
import io.subscale.engine.assembly.Span;
import io.subscale.engine.assembly.Stabilizers;
import io.subscale.engine.assembly.TauChoice;
import io.subscale.engine.assembly.Terms;
import io.subscale.engine.assembly.Timing;
import io.subscale.engine.assembly.Walls;
import io.subscale.engine.measure.Log;
import io.subscale.engine.measure.Reporter;
import io.subscale.engine.measure.State;
import io.subscale.engine.plugin.Installed;
import io.subscale.engine.plugin.Plugins;
import io.subscale.engine.space.Layout;
import io.subscale.engine.space.Space;
import io.subscale.engine.work.Ledger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What solving one problem takes, set up: plugins, conditions, discretization, linear systems and measures. */
public final class Run implements AutoCloseable {
    /** About how often a limiter solves with one matrix in a steady run. */
    private static final int NONLINEAR_SOLVES = 50;

    final Space space;
    final Walls walls;
    final Discretization discretization;
    final Systems systems;
    final Scheme scheme;
    final Reporter reporter;
    final Ledger ledger;

    private final Problem problem;
    private final Ordering ordering;
    private Runnable onClose = () -> {};
    private boolean ended;

    /** Does all that can be refused quickly: finds the plugins, the boundary groups and the probes. */
    public Run(Problem problem, Plugins plugins, Workshop workshop, Progress progress, Ledger ledger) {
        this.problem = problem;
        this.ledger = ledger;
        space = workshop.space();
        Seams seams = new Seams(space, problem);
        Layout layout = workshop.layout(seams);
        // While stepping, the phases of a step would only flicker.
        Progress phases = problem.time().isPresent() ? Progress.silent() : progress;
        TauChoice tau = new TauChoice(plugins, problem.method());
        Optional<Installed<Limiter>> limiter = Limiting.choose(plugins, problem, space);
        Stabilizers stabilizers = new Stabilizers(plugins, problem.method());
        walls = new Walls(space, problem.boundaries(), seams);
        Fields fields = new Fields(problem, space, walls);
        boolean changing = problem.time().isPresent() && fields.operatorDependsOnTime();
        int solves = problem.time()
                .map(time -> changing ? 1 : time.steps())
                .orElse(limiter.isPresent() ? NONLINEAR_SOLVES : 1);
        ordering = workshop.ordering(layout, problem.method(), solves, changing);
        ordering.reportTo(phases);
        systems = new Systems(layout, walls, ordering, ledger);
        discretization = new Discretization(
                fields, layout, walls, tau, stabilizers, limiter.isPresent(), systems.unconstrained(), ledger, phases);
        Scheme once = limiter.isPresent()
                ? new Limiting(limiter.get(), discretization, systems, phases, ledger)
                : new LinearScheme(
                        discretization,
                        systems,
                        problem.time().map(TimeStepping::scheme).orElse(TimeStepping.Scheme.EULER),
                        false);
        scheme = stabilizers.iterate() ? new Iterating(once, discretization, stabilizers, phases) : once;
        List<PluginInfo> answered = new ArrayList<>();
        space.elements()
                .distinct()
                .forEach(basis -> answered.add(basis.element().info()));
        answered.addAll(stabilizers.infos());
        answered.add(tau.provider().info());
        answered.add(ordering.solver().info());
        limiter.ifPresent(installed -> answered.add(installed.info()));
        reporter = new Reporter(problem, space, walls, answered, tau.size(), ledger);
    }

    public Solution solve(Observer observer) {
        problem.time().ifPresent(time -> discretization.fields().requireTimes(time.start(), time.end()));
        return problem.time().isPresent() ? new Stepper(this).march(observer) : steady();
    }

    /** A run that the caller steps; closing it closes this, and then runs {@code onClose}. */
    public Simulation start(Runnable onClose) {
        this.onClose = onClose;
        return new Stepper(this);
    }

    /** The equations at the first time; closing them closes this, and then runs {@code onClose}. */
    public AssembledSystem system(Runnable onClose) {
        this.onClose = onClose;
        return new Equations(this);
    }

    private Solution steady() {
        double[] fixedValues = discretization.fields().fixedValues(Timing.instant(0));
        Terms terms = discretization.at(0);
        Log log = check(terms, new Log());
        return finish(scheme.steady(terms, fixedValues), log, fixedValues);
    }

    /** The steady terms about the solution, if they depend on it. Their matrix is not used up. */
    Terms settled(Terms terms, double[] fixedValues, Log log) {
        if (!(scheme instanceof Iterating)) {
            return terms;
        }
        check(terms, log);
        double[] u = scheme.steady(terms, fixedValues).values();
        log.warn(scheme.warnings());
        scheme.close();
        discretization.forget();
        return discretization.about(terms, u, Stage.NONE);
    }

    Log check(Terms terms, Log log) {
        ledger.time("checks", () -> {
            reporter.review(log, terms, 0);
            Uniqueness.check(systems.pattern(), walls, terms, reporter.flow(terms));
            return log;
        });
        return log;
    }

    private Solution finish(State state, Log log, double[] fixedValues) {
        // The factors are the largest thing in memory, and the measures do not need them.
        close();
        log.warn(scheme.warnings());
        reporter.admit(log, state, Span.of(fixedValues), 0);
        return reporter.result(problem, state, log, systems.worstResidual(), systems.blas());
    }

    void requireOpen() {
        if (ended) {
            throw new IllegalStateException("the run is closed");
        }
    }

    /** Closes a run that a caller holds, once. */
    void end() {
        if (!ended) {
            ended = true;
            try {
                close();
            } finally {
                onClose.run();
            }
        }
    }

    @Override
    public void close() {
        ordering.reportTo(Progress.silent());
        scheme.close();
        systems.close();
    }
}
