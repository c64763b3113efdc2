package io.subscale.testkit;

import io.subscale.api.result.Balance;
import io.subscale.api.result.BoundaryFlux;
import io.subscale.api.result.Bounds;
import io.subscale.api.result.Errors;
import io.subscale.api.result.PluginInfo;
import io.subscale.api.result.Summary;
import io.subscale.api.tau.Size;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The summary of a {@link SampleSolution}. */
record SampleSummary(double min, double max, double integral, double pecletMin, double pecletMax) implements Summary {
    @Override
    public List<PluginInfo> plugins() {
        return List.of(plugin("element", "p1"), plugin("tau", "codina"), plugin("solver", "multifrontal"));
    }

    private static PluginInfo plugin(String kind, String name) {
        return new PluginInfo(kind, name, "io.subscale." + kind + "." + name, "1.0.0");
    }

    @Override
    public Optional<Size> size() {
        return Optional.of(Size.DIAMETER);
    }

    @Override
    public String blas() {
        return "none";
    }

    @Override
    public double residual() {
        return 0;
    }

    @Override
    public List<Double> probes() {
        return List.of();
    }

    @Override
    public Optional<Errors> errors() {
        return Optional.empty();
    }

    @Override
    public List<BoundaryFlux> fluxes() {
        return List.of(new BoundaryFlux("bottom", 0.5, -0.5));
    }

    @Override
    public Balance balance() {
        return new Balance(0, 0, 0, 0, 1);
    }

    @Override
    public Bounds bounds() {
        return new Bounds(min, Double.POSITIVE_INFINITY, 0, 0);
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }

    @Override
    public Map<String, Integer> counts() {
        return Map.of("solves", 1);
    }

    @Override
    public Map<String, Double> seconds() {
        return Map.of("solve", 0.25);
    }
}
