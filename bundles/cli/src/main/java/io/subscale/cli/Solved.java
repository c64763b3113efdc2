package io.subscale.cli;

import io.subscale.api.result.Balance;
import io.subscale.api.result.BoundaryFlux;
import io.subscale.api.result.Bounds;
import io.subscale.api.result.Errors;
import io.subscale.api.result.PluginInfo;
import io.subscale.api.result.Solution;
import io.subscale.api.result.Summary;
import io.subscale.api.tau.Size;
import io.subscale.cli.output.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The outcome of {@code solve}, and of each run of {@code watch}. */
record Solved(String title, Solution solution, Map<String, Double> seconds, List<Path> files, List<String> warnings)
        implements Outcome {
    @Override
    public Json json() {
        Summary summary = solution.summary();
        Json json = new Json()
                .put("case", title)
                .put("unknowns", solution.nodeCount())
                .put("cells", solution.mesh().cellCount())
                .put("tau", solution.problem().method().tau())
                .put("size", summary.size().map(Size::label).orElse("none"))
                .put("solver", solution.problem().method().solver())
                .put("blas", summary.blas())
                .put("limiter", solution.problem().method().limiter())
                .put("time", solution.time())
                .put("min", summary.min())
                .put("max", summary.max())
                .put("integral", summary.integral())
                .put("peclet_min", summary.pecletMin())
                .put("peclet_max", summary.pecletMax())
                .put("residual", summary.residual())
                .put("probes", summary.probes());
        if (summary.errors().isPresent()) {
            json.put("errors", json(summary.errors().get()));
        }
        return json.put("bounds", json(summary.bounds()))
                .put("fluxes", fluxes(summary.fluxes()))
                .put("balance", json(summary.balance()))
                .put("plugins", plugins(summary.plugins()))
                .put("counts", summary.counts())
                .put("seconds", seconds)
                .put("files", files);
    }

    static Json json(Errors errors) {
        return new Json()
                .put("l2", errors.l2())
                .put("nodal_l2", errors.nodalL2())
                .put("nodal_max", errors.nodalMax());
    }

    static Json json(PluginInfo plugin) {
        return new Json()
                .put("kind", plugin.kind())
                .put("name", plugin.name())
                .put("bundle", plugin.bundle())
                .put("version", plugin.version());
    }

    private static Json json(Bounds bounds) {
        return new Json()
                .put("lower", bounds.lower())
                .put("upper", bounds.upper())
                .put("undershoot", bounds.undershoot())
                .put("overshoot", bounds.overshoot());
    }

    private static Json json(Balance balance) {
        return new Json()
                .put("source", balance.source())
                .put("outflow", balance.outflow())
                .put("decay", balance.decay())
                .put("storage", balance.storage())
                .put("imbalance", balance.imbalance())
                .put("relative_imbalance", balance.relativeImbalance());
    }

    private static List<Json> fluxes(List<BoundaryFlux> fluxes) {
        List<Json> list = new ArrayList<>();
        for (BoundaryFlux flux : fluxes) {
            list.add(new Json()
                    .put("group", flux.group())
                    .put("advective", flux.advective())
                    .put("diffusive", flux.diffusive())
                    .put("total", flux.total()));
        }
        return list;
    }

    private static List<Json> plugins(List<PluginInfo> plugins) {
        List<Json> list = new ArrayList<>();
        for (PluginInfo plugin : plugins) {
            list.add(json(plugin));
        }
        return list;
    }

    @Override
    public String text() {
        return new SolveSummary(this).toString();
    }
}
