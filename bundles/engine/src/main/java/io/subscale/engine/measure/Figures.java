package io.subscale.engine.measure;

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

/** A summary as plain values. */
record Figures(
        List<PluginInfo> plugins,
        Optional<Size> size,
        String blas,
        double min,
        double max,
        double integral,
        double pecletMin,
        double pecletMax,
        double residual,
        List<Double> probes,
        Optional<Errors> errors,
        List<BoundaryFlux> fluxes,
        Balance balance,
        Bounds bounds,
        List<String> warnings,
        Map<String, Integer> counts,
        Map<String, Double> seconds)
        implements Summary {}
