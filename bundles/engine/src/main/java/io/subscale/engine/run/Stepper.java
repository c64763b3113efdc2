package io.subscale.engine.run;

import io.subscale.api.InputException;
import io.subscale.api.engine.Observer;
import io.subscale.api.engine.Simulation;
import io.subscale.api.problem.Problem;
import io.subscale.api.problem.TimeStepping;
import io.subscale.api.result.Solution;
import io.subscale.engine.assembly.Coefficient;
import io.subscale.engine.assembly.Discretization;
import io.subscale.engine.assembly.Fields;
import io.subscale.engine.assembly.Injections;
import io.subscale.engine.assembly.Outlook;
import io.subscale.engine.assembly.Span;
import io.subscale.engine.assembly.Terms;
import io.subscale.engine.assembly.Timing;
import io.subscale.engine.measure.Log;
import io.subscale.engine.measure.State;
import io.subscale.engine.space.Space;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** An unsteady run, a step at a time. */
final class Stepper implements Simulation {
    /** Steps that differ by no more than this share are equal, and share their factors. */
    private static final double ROUNDING = 1e-9;
    /** So many steps after a shock are starting steps; BDF2 then no longer looks back at it. */
    private static final int DAMPED_STEPS = 2;

    /**
     * All that a step starts from.
     *
     * @param problem as the caller gave it
     * @param stepped the problem of the last step
     * @param coupled whether that step had a problem of its own, as when another program supplies the fields
     * @param length the length of the last step; 0 before the first
     * @param damped how many starting steps are still due
     */
    private record Moment(
            Stepper owner,
            Problem problem,
            Fields fields,
            Problem stepped,
            boolean coupled,
            State state,
            Log log,
            double time,
            double length,
            int damped)
            implements Checkpoint {}

    private final Run run;
    private final Discretization discretization;
    private Moment now;
    private double nominal;
    private @Nullable Solution frame;

    Stepper(Run run) {
        this.run = run;
        discretization = run.discretization;
        Fields fields = discretization.fields();
        TimeStepping time = fields.problem()
                .time()
                .orElseThrow(() -> new InputException(
                        "time",
                        "a steady problem cannot be stepped",
                        "Give it a TimeStepping, for its initial values and scheme."));
        nominal = (time.end() - time.start()) / time.steps();
        discretization.stepBy(nominal);
        now = begin(fields, time);
    }

    /** The initial values, overruled by the fixed values that stay. */
    private Moment begin(Fields fields, TimeStepping time) {
        Space space = run.space;
        fields.requireTimes(time.start(), time.start());
        double[] u = Coefficient.finite(time.initial(), space.mesh(), "time.initial", "the initial value")
                .at(space.x(), space.y(), space.cellOfNode(), time.start());
        int[] fixedNodes = run.walls.fixedNodes();
        Timing instant = Timing.instant(time.start());
        double[] fixedValues = fields.fixedValues(instant);
        for (int index = 0; index < fixedNodes.length; index++) {
            // One that changes takes hold in the first step, like any switch, or its node's whole volume would be put
            // in.
            u[fixedNodes[index]] = fields.fixedValueChanges(index) ? u[fixedNodes[index]] : fixedValues[index];
        }
        Terms terms = discretization.at(time.start());
        terms.idle().fill(u);
        State state = State.initial(
                terms,
                u,
                fixedNodes.length,
                !fields.problem().method().limiter().equals("none"));
        Log log = new Log();
        log.begin(state);
        state = release(state, instant, fields, log);
        run.reporter.admit(log, state, Span.of(state.values()).union(Span.of(fixedValues)), time.start());
        return new Moment(
                this, fields.problem(), fields, fields.problem(), false, state, log, time.start(), 0, DAMPED_STEPS);
    }

    /** Goes through the problem's own steps. */
    Solution march(Observer observer) {
        TimeStepping time = problem().time().orElseThrow();
        int steps = time.steps();
        IntToDoubleFunction end =
                step -> step == steps ? time.end() : time.start() + (time.end() - time.start()) * step / steps;
        IntFunction<Timing> timings = step -> run.scheme.timing(
                new Step(end.applyAsDouble(step - 1), end.applyAsDouble(step), nominal, false, false));
        observer.step(0, solution());
        for (int step = 1; step <= steps; step++) {
            advanceTo(
                    end.applyAsDouble(step),
                    Optional.of(new Outlook(
                            step,
                            steps,
                            timings,
                            now.state().terms().medium(),
                            now.state().history())));
            observer.report("time stepping", (double) step / steps);
            observer.step(step, solution());
        }
        // The factors are the largest thing in memory, and the measures do not need them.
        run.close();
        now.log().warnOfUnusedReleases(problem(), time);
        return run.reporter.result(problem(), now.state(), now.log(), run.systems.worstResidual(), run.systems.blas());
    }

    @Override
    public Solution advance(double timeStep) {
        run.requireOpen();
        if (!(now.time() + timeStep > now.time() && Double.isFinite(timeStep))) {
            throw new InputException("time.step", "the time step is " + timeStep, "Give a positive number.");
        }
        double to = now.time() + timeStep;
        double end = problem().time().orElseThrow().end();
        to = Math.abs(to - end) <= ROUNDING * timeStep ? end : to;
        now.fields().requireTimes(now.time(), to);
        if (Math.abs(timeStep - nominal) > ROUNDING * nominal) {
            nominal = timeStep;
            discretization.stepBy(nominal);
        }
        try {
            advanceTo(to, Optional.empty());
        } catch (RuntimeException failure) {
            discretization.forget();
            throw failure;
        }
        return solution();
    }

    private void advanceTo(double to, Optional<Outlook> outlook) {
        Fields fields = now.fields();
        Injections injections = fields.injections();
        Timing span = new Timing(now.time(), to, 1, Timing.Data.MEAN);
        // A lone change is a switch. One of a series is taken for a sample of something smooth, which BDF2 can follow.
        boolean changed = !now.problem().equals(now.stepped());
        boolean switched =
                changed && now.length() > 0 && !(now.coupled() && Edits.sameSources(now.stepped(), now.problem()));
        boolean shock = switched || fields.breakWithin(span) || injections.releases(span, false);
        boolean rough = shock || now.damped() > 0;
        Step step = new Step(now.time(), to, nominal, rough || now.length() != nominal, rough);
        Timing timing = run.scheme.timing(step);
        State before = now.state();
        Terms terms =
                discretization.during(timing, Optional.of(before.terms().medium()), rough ? Optional.empty() : outlook);
        Log log = now.log().copy();
        if (now.length() == 0 || changed || fields.operatorDependsOnTime()) {
            run.reporter.review(log, terms, fields.operatorDependsOnTime() ? timing.time() : 0);
        }
        State state = run.ledger.time("stepping", () -> {
            double[] u = injections.releases(span, false) ? before.values().clone() : before.values();
            if (injections.releases(span, false)) {
                log.release(injections.release(u, span, false, terms.medium(), terms.volumesBefore()), u);
                before.terms().idle().fill(u);
            }
            State next = run.scheme.advance(step, before, u, terms);
            log.step(next, run.walls, u, nominal);
            next = release(next, span, fields, log);
            run.reporter.admit(
                    log,
                    next,
                    Span.of(fields.fixedValues(fields.valuesBreakWithin(span) ? span : Timing.instant(to)))
                            .union(next.fixedSpan(run.walls)),
                    to);
            return next;
        });
        log.warn(injections.warnings());
        log.warn(run.scheme.warnings());
        run.ledger.count("steps");
        int damped = shock || injections.releases(span, true) ? DAMPED_STEPS : Math.max(0, now.damped() - 1);
        now = new Moment(this, now.problem(), fields, now.problem(), changed, state, log, to, nominal, damped);
        frame = null;
    }

    /** Adds what is released at the end of a step. */
    private static State release(State state, Timing span, Fields fields, Log log) {
        if (!fields.injections().releases(span, true)) {
            return state;
        }
        Terms terms = state.terms();
        double[] u = state.values().clone();
        log.release(fields.injections().release(u, span, true, terms.medium(), terms.volumesAfter()), u);
        terms.idle().fill(u);
        return state.with(u);
    }

    @Override
    public Problem problem() {
        return now.problem();
    }

    @Override
    public Solution solution() {
        if (frame == null) {
            frame = run.reporter.frame(
                    problem(), now.state(), now.log(), run.systems.worstResidual(), run.systems.blas());
        }
        return frame;
    }

    @Override
    public double time() {
        return now.time();
    }

    @Override
    public void change(Problem changed) {
        run.requireOpen();
        Edits.requireSameSkeleton(problem(), changed);
        Fields fields = new Fields(Edits.spliced(now.stepped(), changed, now.time()), run.space, run.walls);
        discretization.use(fields);
        now = new Moment(
                this,
                changed,
                fields,
                now.stepped(),
                now.coupled(),
                now.state(),
                now.log(),
                now.time(),
                now.length(),
                now.damped());
    }

    @Override
    public Checkpoint save() {
        return now;
    }

    @Override
    public void restore(Checkpoint checkpoint) {
        run.requireOpen();
        if (!(checkpoint instanceof Moment point) || !point.owner().equals(this)) {
            throw new IllegalArgumentException("the checkpoint is of another simulation");
        }
        discretization.use(point.fields());
        now = point;
        frame = null;
    }

    @Override
    public void close() {
        run.end();
    }
}
