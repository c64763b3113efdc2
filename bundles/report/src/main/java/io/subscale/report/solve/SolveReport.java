package io.subscale.report.solve;

import io.subscale.api.problem.Point;
import io.subscale.api.result.Balance;
import io.subscale.api.result.BoundaryFlux;
import io.subscale.api.result.Bounds;
import io.subscale.api.result.PluginInfo;
import io.subscale.api.result.Solution;
import io.subscale.api.result.Summary;
import io.subscale.library.plot.Notation;
import io.subscale.report.Report;
import io.subscale.report.Run;
import io.subscale.report.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The sections of the report on one solve. It leaves out timings, so that the same case gives the same page. */
final class SolveReport {
    private static final int RESULT_DIGITS = 6;
    private static final int COORDINATE_DIGITS = 15;

    private final Solution solution;
    private final Summary summary;
    private final Report report;

    SolveReport(Solution solution, String title) {
        this.solution = solution;
        this.summary = solution.summary();
        this.report = new Report(title.isBlank() ? "Solution" : title);
    }

    Report fill() {
        summary.warnings().forEach(report::warning);
        report.heading("Summary").facts(figures());
        pictures();
        probes();
        fluxes();
        balance();
        method();
        return report;
    }

    private Map<String, Object> figures() {
        Map<String, Object> figures = new LinkedHashMap<>();
        solution.problem().time().ifPresent(stepping -> figures.put("Time", result(solution.time())));
        figures.put("Unknowns", solution.nodeCount());
        figures.put("Cells", solution.mesh().cellCount());
        figures.put("Least u", result(summary.min()));
        figures.put("Greatest u", result(summary.max()));
        figures.put("Integral of u", result(summary.integral()));
        figures.put("Least cell Péclet", summary.pecletMin());
        figures.put("Greatest cell Péclet", summary.pecletMax());
        Bounds bounds = summary.bounds();
        if (Double.isFinite(bounds.lower()) || Double.isFinite(bounds.upper())) {
            figures.put(
                    "Bounds of the data",
                    Notation.rounded(bounds.lower(), 4) + " to " + Notation.rounded(bounds.upper(), 4));
            figures.put("Undershoot", bounds.undershoot());
            figures.put("Overshoot", bounds.overshoot());
        }
        summary.errors().ifPresent(errors -> {
            figures.put("L2 error", errors.l2());
            figures.put("Nodal L2 error", errors.nodalL2());
            figures.put("Largest nodal error", errors.nodalMax());
        });
        return figures;
    }

    private void pictures() {
        Optional<ExactSolution> exact = solution.problem().exact().map(field -> new ExactSolution(field, solution));
        report.heading("Maps").solutionMaps(labelled("Solution"));
        exact.ifPresent(known -> report.errorMaps(labelled("Computed less exact"), run -> known.nodalErrors()));
        report.tauMaps(labelled("Stabilization: " + solution.problem().method().tau()));
        report.heading("Line cuts");
        exact.ifPresentOrElse(
                known -> report.lineCuts(labelled("computed"), "exact", known::at),
                () -> report.lineCuts(labelled("computed")));
    }

    private List<Run> labelled(String label) {
        return List.of(new Run(label, solution));
    }

    private void probes() {
        List<Point> places = solution.problem().probes();
        if (places.isEmpty()) {
            return;
        }
        Table table = new Table("x", "y", "u");
        for (int i = 0; i < places.size(); i++) {
            table.row(
                    Notation.rounded(places.get(i).x(), COORDINATE_DIGITS),
                    Notation.rounded(places.get(i).y(), COORDINATE_DIGITS),
                    result(summary.probes().get(i)));
        }
        report.heading("Probes").table(table);
    }

    private void fluxes() {
        Table table = new Table("Boundary", "Advective", "Diffusive", "Total");
        for (BoundaryFlux flux : summary.fluxes()) {
            table.row(flux.group(), flux.advective(), flux.diffusive(), flux.total());
        }
        report.heading("Fluxes").paragraph("What leaves the domain in unit time; negative where it enters.");
        report.table(table);
    }

    private void balance() {
        Balance balance = summary.balance();
        Map<String, Object> terms = new LinkedHashMap<>();
        terms.put("Source", result(balance.source()));
        terms.put("Outflow", result(balance.outflow()));
        terms.put("Decay", result(balance.decay()));
        terms.put("Storage", result(balance.storage()));
        terms.put("Imbalance", balance.imbalance());
        terms.put("Relative imbalance", balance.relativeImbalance());
        report.heading("Mass balance").paragraph("In a divergence-free flow, source = outflow + decay + storage.");
        report.facts(terms);
    }

    private void method() {
        Table plugins = new Table("Kind", "Name", "Bundle", "Version");
        for (PluginInfo plugin : summary.plugins()) {
            plugins.row(plugin.kind(), plugin.name(), plugin.bundle(), plugin.version());
        }
        Map<String, Object> work = new LinkedHashMap<>();
        summary.size().ifPresent(size -> work.put("Element size", size.label()));
        work.put("BLAS", summary.blas());
        work.put("Relative residual", summary.residual());
        summary.counts()
                .forEach((name, count) -> work.put(Character.toUpperCase(name.charAt(0)) + name.substring(1), count));
        report.heading("Method").table(plugins).facts(work);
        solution.mesh().notes().forEach(report::paragraph);
    }

    private static String result(double value) {
        return Notation.rounded(value, RESULT_DIGITS);
    }
}
