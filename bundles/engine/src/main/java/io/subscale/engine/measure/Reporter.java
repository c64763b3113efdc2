package io.subscale.engine.measure;

import io.subscale.api.problem.Adaptation;
import io.subscale.api.problem.Continuity;
import io.subscale.api.problem.Form;
import io.subscale.api.problem.Problem;
import io.subscale.api.result.AdaptiveHistory;
import io.subscale.api.result.Balance;
import io.subscale.api.result.BoundaryFlux;
import io.subscale.api.result.LimiterEffect;
import io.subscale.api.result.PluginInfo;
import io.subscale.api.result.RunBalance;
import io.subscale.api.result.Solution;
import io.subscale.api.tau.Size;
import io.subscale.engine.assembly.Coefficient;
import io.subscale.engine.assembly.Span;
import io.subscale.engine.assembly.Stabilization;
import io.subscale.engine.assembly.Terms;
import io.subscale.engine.assembly.Walls;
import io.subscale.engine.resolution.Inputs;
import io.subscale.engine.resolution.Resolution;
import io.subscale.engine.space.Sampler;
import io.subscale.engine.space.Space;
import io.subscale.engine.work.Lazy;
import io.subscale.engine.work.Ledger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Follows a run, and turns its states into solutions with summaries. */
public final class Reporter {
    private final Space space;
    private final Walls walls;
    private final List<PluginInfo> plugins;
    private final Optional<Size> size;
    private final Ledger ledger;
    private final Sampler sampler;
    private final List<Sampler.Spot> probes;
    private final Gauges gauges;
    private final Optional<Coefficient> exact;
    private final boolean enforced;
    private final boolean conservative;
    private final Resolution resolution;
    private final Inputs inputs;

    /** The tolerance of a run that adapts its mesh; else 0. */
    private final double tolerance;

    public Reporter(
            Problem problem, Space space, Walls walls, List<PluginInfo> plugins, Optional<Size> size, Ledger ledger) {
        this.space = space;
        this.walls = walls;
        this.plugins = List.copyOf(plugins);
        this.size = size;
        this.ledger = ledger;
        sampler = new Sampler(space);
        probes = problem.probes().stream()
                .map(probe -> sampler.locate(probe.x(), probe.y(), "output.probes"))
                .toList();
        gauges = new Gauges(problem, space, walls);
        exact = problem.exact()
                .map(field -> Coefficient.finite(field, space.mesh(), "exact.solution", "the exact solution"));
        enforced = problem.continuity() == Continuity.ENFORCE;
        conservative = enforced || problem.form() == Form.CONSERVATIVE;
        resolution = new Resolution(space, walls);
        inputs = new Inputs(problem, space, walls);
        tolerance = problem.adaptation().map(Adaptation::tolerance).orElse(0.0);
    }

    /** Looks at the velocity of new terms. Interpolated ones are judged by those around them. */
    public void review(Log log, Terms terms, double time) {
        terms.medium().mending().ifPresent(log::mended);
        log.signAlone |= terms.keepsSignAlone();
        if (terms.isInterpolated()) {
            return;
        }
        Flow flow = flow(terms);
        log.warnings.reviewInlets(flow, time);
        // A capacity that changes takes up what the flow brings, and the balance of the run is then the judge.
        if (!conservative && !terms.capacityChanges()) {
            log.warnings.reviewDivergence(flow, time);
        }
    }

    public Flow flow(Terms terms) {
        return new Flow(space, walls, terms);
    }

    /** Takes note of the solution at a new time, and of the range of the given values that led to it. */
    public void admit(Log log, State state, Span given, double time) {
        log.allowed = log.allowed.union(given).union(state.terms.span());
        log.values = Span.of(state.values());
        log.time = time;
        log.warnings.review(log.bounds(), log.values, time, tolerance);
        if (inputs.change()) {
            ledger.time("checks", () -> inputs.follow(state.terms, time, log.values))
                    .forEach(log.warnings::add);
        }
    }

    /** A state that the log has admitted, to be measured only if someone asks. */
    public Solution frame(Problem problem, State state, Log log, double residual, String blas) {
        return solution(problem, state, log, residual, blas, measures(problem, state, log));
    }

    /** The same, measured now. */
    public Solution result(Problem problem, State state, Log log, double residual, String blas) {
        return solution(
                problem, state, log, residual, blas, ledger.time("measures", measures(problem, state, log)::taken));
    }

    public static Solution adapted(
            Solution solution,
            AdaptiveHistory history,
            List<String> warnings,
            Map<String, Integer> counts,
            Map<String, Double> seconds) {
        Frame frame = (Frame) solution;
        return frame.with(frame.summary().adapted(history, warnings, counts, seconds));
    }

    private Solution solution(Problem problem, State state, Log log, double residual, String blas, Measures measures) {
        Supplier<Stabilization> stabilization = state.terms.stabilizationOnDemand();
        Figures figures = new Figures(
                plugins,
                size,
                blas,
                log.values,
                new Lazy<>(() -> stabilization.get().pecletSpan()),
                residual,
                probes.stream().map(probe -> probe.value(state.values())).toList(),
                log.bounds(),
                enforced ? Optional.of(log.correction()) : Optional.empty(),
                measures,
                List.of(),
                ledger.counts(),
                ledger.seconds(),
                Optional.empty());
        return new Frame(problem, space, sampler, stabilization, state.values(), log.time, figures);
    }

    private Measures measures(Problem problem, State state, Log log) {
        Lazy<Fluxes> edges = new Lazy<>(() -> new Fluxes(space, walls, state));
        Lazy<Double> integral = new Lazy<>(state::amount);
        Lazy<List<BoundaryFlux>> fluxes = new Lazy<>(() -> gauges.fluxes(state, edges));
        Lazy<Balance> balance = new Lazy<>(() -> Budget.of(state, walls).balance(state));
        Lazy<Optional<RunBalance>> run = new Lazy<>(() -> log.runBalance(integral.get()));
        Lazy<Optional<LimiterEffect>> effect =
                new Lazy<>(() -> state.unlimited().map(linear -> effect(state, fluxes.get(), linear)));
        Lazy<List<String>> warnings = new Lazy<>(() -> {
            Warnings all = log.warnings.copy();
            all.reviewPeriodicity(problem, walls);
            all.reviewFluxInlets(walls, state, space.extent());
            all.review(log.correction());
            all.reviewProbes(probes, state.terms.medium());
            if (!conservative) {
                all.reviewBalance(run.get()
                        .map(RunBalance::relativeImbalance)
                        .orElseGet(() -> balance.get().relativeImbalance()));
            }
            effect.get()
                    .flatMap(change -> LimiterReview.ofSolution(space, state, change)
                            .or(() -> LimiterReview.ofFluxes(change, fluxes.get(), balance.get())))
                    .ifPresent(sentence -> all.add("limiter", sentence));
            new Inputs(problem, space, walls)
                    .review(state.terms, log.time, log.values)
                    .forEach(all::add);
            unresolved(problem, state, edges, all);
            return all.all();
        });
        return new Measures(
                integral,
                new Lazy<>(() -> exact.map(field -> new ErrorNorms(space, field, state.values(), log.time).errors())),
                fluxes,
                balance,
                new Lazy<>(() -> gauges.readings(state, edges)),
                run,
                effect,
                warnings);
    }

    private void unresolved(Problem problem, State state, Lazy<Fluxes> edges, Warnings all) {

        // The limiter's own diffusion smooths over the signs of what is unresolved, and mends none of it.
        State linear = state.unlimited().orElse(state);
        Lazy<Fluxes> fluxes = linear.equals(state) ? edges : new Lazy<>(() -> new Fluxes(space, walls, linear));
        resolution.ofCoefficients(problem, state.terms, linear.stage).forEach(sentence -> all.add(sentence, sentence));
        Stream.of(fluxes, edges)
                .distinct()
                .flatMap(through ->
                        resolution
                                .ofWalls(
                                        state.terms,
                                        linear.stage,
                                        edge -> through.get().diffusive(edge))
                                .stream())
                .findFirst()
                .ifPresent(sentence -> all.add("wall", sentence));
    }

    private LimiterEffect effect(State limited, List<BoundaryFlux> fluxes, State linear) {
        double[] u = limited.values();
        double[] v = linear.values();
        double[] volumes = limited.terms.volumesAfter();
        double largest = IntStream.range(0, u.length)
                .mapToDouble(node -> Math.abs(u[node] - v[node]))
                .max()
                .orElse(0);
        double unit = Math.max(largest, Arrays.stream(v).map(Math::abs).max().orElse(0));
        double change = Tally.of(u.length, node -> volumes[node] * Math.pow((u[node] - v[node]) / unit, 2))
                .sum();
        double whole = Tally.of(u.length, node -> volumes[node] * Math.pow(v[node] / unit, 2))
                .sum();
        List<BoundaryFlux> unlimited = gauges.fluxes(linear, new Lazy<>(() -> new Fluxes(space, walls, linear)));
        List<BoundaryFlux> changes = IntStream.range(0, fluxes.size())
                .mapToObj(i -> new BoundaryFlux(
                        fluxes.get(i).group(),
                        fluxes.get(i).advective() - unlimited.get(i).advective(),
                        fluxes.get(i).diffusive() - unlimited.get(i).diffusive()))
                .toList();
        return new LimiterEffect(largest, change > 0 ? Math.sqrt(change / (whole > 0 ? whole : change)) : 0, changes);
    }
}
