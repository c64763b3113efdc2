package io.subscale.engine.measure;

import io.subscale.api.problem.Problem;
import io.subscale.api.result.Balance;
import io.subscale.api.result.BoundaryFlux;
import io.subscale.api.result.Bounds;
import io.subscale.api.result.Errors;
import io.subscale.api.result.PluginInfo;
import io.subscale.api.result.Solution;
import io.subscale.api.result.Summary;
import io.subscale.api.tau.Size;
import io.subscale.engine.assembly.Coefficient;
import io.subscale.engine.assembly.Span;
import io.subscale.engine.assembly.Terms;
import io.subscale.engine.assembly.Walls;
import io.subscale.engine.space.Space;
import io.subscale.engine.work.Lazy;
import io.subscale.engine.work.Ledger;
import io.subscale.library.parallel.Parallel;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Follows a run, and turns its states into solutions with summaries. */
public final class Reporter {
    private final Problem problem;
    private final Space space;
    private final Walls walls;
    private final List<PluginInfo> plugins;
    private final Optional<Size> size;
    private final Ledger ledger;
    private final Sampler sampler;
    private final List<Sampler.Spot> probes;
    private final Optional<Coefficient> exact;
    private final Warnings warnings = new Warnings();

    private Span allowed = Span.EMPTY;
    private Span values = Span.EMPTY;
    private double time;

    public Reporter(
            Problem problem, Space space, Walls walls, List<PluginInfo> plugins, Optional<Size> size, Ledger ledger) {
        this.problem = problem;
        this.space = space;
        this.walls = walls;
        this.plugins = List.copyOf(plugins);
        this.size = size;
        this.ledger = ledger;
        sampler = new Sampler(space);
        probes = problem.probes().stream()
                .map(probe -> sampler.locate(probe.x(), probe.y(), "output.probes"))
                .toList();
        exact = problem.exact()
                .map(field -> Coefficient.finite(field, space.mesh(), "exact.solution", "the exact solution"));
    }

    /** Looks at the velocity of newly assembled terms. */
    public Flow review(Terms terms, double atTime) {
        Flow flow = new Flow(space, walls, terms);
        warnings.review(flow, atTime);
        return flow;
    }

    /** Takes note of the solution at a new time, and of the range of the data that led to it. */
    public void admit(Span data, double[] u, double atTime) {
        allowed = allowed.union(data);
        values = Span.of(u);
        time = atTime;
        warnings.review(bounds(), values, time);
    }

    private Bounds bounds() {
        return new Bounds(
                allowed.low(),
                allowed.high(),
                Math.max(0, allowed.low() - values.low()),
                Math.max(0, values.high() - allowed.high()));
    }

    /** The state last admitted, to be measured only if someone asks. */
    public Solution frame(State state, double residual, String blas) {
        Moment moment = new Moment(state, residual, blas);
        Map<String, Double> seconds = ledger.seconds();
        return new Frame(
                problem, space, sampler, state, time, new Lazy<>(() -> moment.summary(moment.measure(), seconds)));
    }

    /** The state last admitted, measured now so that the result holds on to no matrix. */
    public Solution result(State state, double residual, String blas) {
        Moment moment = new Moment(state, residual, blas);
        Summary summary = moment.summary(ledger.time("measures", moment::measure), ledger.seconds());
        return new Frame(problem, space, sampler, state, time, () -> summary);
    }

    private record Measures(double integral, Optional<Errors> errors, List<BoundaryFlux> fluxes, Balance balance) {}

    /** What the run knew when it reached a state. */
    private final class Moment {
        private final State state;
        private final double residual;
        private final String blas;
        private final double when = time;
        private final Span range = values;
        private final Bounds bounds = bounds();
        private final List<String> warned = warnings.all();
        private final Map<String, Integer> counts = ledger.counts();

        Moment(State state, double residual, String blas) {
            this.state = state;
            this.residual = residual;
            this.blas = blas;
        }

        Measures measure() {
            double[] volume = state.terms.operator().volume;
            double integral = Parallel.sum(volume.length, (from, to) -> {
                double sum = 0;
                for (int node = from; node < to; node++) {
                    sum += volume[node] * state.values[node];
                }
                return sum;
            });
            Fluxes fluxes = new Fluxes(space, walls, state);
            Optional<Errors> errors = exact.map(field -> new ErrorNorms(space, field, state.values, when).errors());
            return new Measures(integral, errors, fluxes.byGroup(), fluxes.balance());
        }

        Summary summary(Measures measures, Map<String, Double> seconds) {
            Span peclet = state.terms.stabilization().pecletSpan();
            return new Figures(
                    plugins,
                    size,
                    blas,
                    range.low(),
                    range.high(),
                    measures.integral(),
                    peclet.low(),
                    peclet.high(),
                    residual,
                    probes.stream().map(probe -> probe.value(state.values)).toList(),
                    measures.errors(),
                    measures.fluxes(),
                    measures.balance(),
                    bounds,
                    warned,
                    counts,
                    seconds);
        }
    }
}
