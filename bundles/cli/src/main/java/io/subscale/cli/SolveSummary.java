package io.subscale.cli;

import static io.subscale.cli.output.Numbers.count;
import static io.subscale.cli.output.Numbers.fixed;
import static io.subscale.cli.output.Numbers.plain;
import static io.subscale.cli.output.Numbers.scientific;

import io.subscale.api.mesh.CellShape;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Point;
import io.subscale.api.result.Balance;
import io.subscale.api.result.BoundaryFlux;
import io.subscale.api.result.Errors;
import io.subscale.api.result.PluginInfo;
import io.subscale.api.result.Solution;
import io.subscale.api.result.Summary;
import io.subscale.cli.output.Columns;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The readable summary of a solve: what was solved and how, what came out, and what it took. */
final class SolveSummary {
    /** A longer list of files is a series of frames, which is shown by its ends. */
    private static final int MOST_FILES = 8;

    private static final int PHASES_PER_LINE = 5;

    private final Solved solved;
    private final Solution solution;
    private final Summary summary;
    private final Columns lines = new Columns("");

    SolveSummary(Solved solved) {
        this.solved = solved;
        solution = solved.solution();
        summary = solution.summary();
        describeProblem();
        describeMethod();
        lines.row();
        describeSolution();
        describeBudget();
        lines.row();
        describeTime();
        lines.section("Files", files(solved.files()));
    }

    private void describeProblem() {
        String time = solution.problem().time().isEmpty()
                ? "steady"
                : count(solution.problem().time().get().steps(), "step") + " to t = " + plain(solution.time());
        lines.row("Case", solved.title() + ", " + time);
        lines.row("Mesh", cells(solution.mesh()) + ", " + count(solution.nodeCount(), "unknown"));
    }

    static String cells(Mesh mesh) {
        StringJoiner cells = new StringJoiner(" and ");
        for (CellShape shape : CellShape.values()) {
            if (mesh.cellCount(shape) > 0) {
                cells.add(count(mesh.cellCount(shape), shape == CellShape.TRIANGLE ? "triangle" : "quadrilateral"));
            }
        }
        return cells.toString();
    }

    private void describeMethod() {
        for (PluginInfo plugin : summary.plugins()) {
            String detail = switch (plugin.kind()) {
                case "tau" ->
                    ", size "
                            + (summary.size().isPresent() ? summary.size().get().label() : "none");
                case "solver" -> ", BLAS " + summary.blas();
                default -> "";
            };
            String kind = Character.toUpperCase(plugin.kind().charAt(0))
                    + plugin.kind().substring(1);
            lines.row(kind, plugin.name() + detail + "  (" + origin(plugin) + ")");
        }
    }

    static String origin(PluginInfo plugin) {
        return (plugin.bundle() + " " + plugin.version()).strip();
    }

    private void describeSolution() {
        lines.row(
                "Solution",
                "min " + plain(summary.min()) + ", max " + plain(summary.max()) + ", integral "
                        + plain(summary.integral()));
        String least = plain(summary.pecletMin(), 3);
        String greatest = plain(summary.pecletMax(), 3);
        lines.row("Peclet", least.equals(greatest) ? least + " on every cell" : least + " to " + greatest);
        lines.row("Residual", plain(summary.residual(), 2));
        List<String> probes = new ArrayList<>();
        for (Point probe : solution.problem().probes()) {
            double value = summary.probes().get(probes.size());
            probes.add("u(" + plain(probe.x(), 10) + ", " + plain(probe.y(), 10) + ") = " + plain(value));
        }
        lines.section("Probes", probes);
        if (summary.errors().isPresent()) {
            lines.row("Errors", errors(summary.errors().get()));
        }
    }

    static String errors(Errors errors) {
        return "L2 " + scientific(errors.l2()) + ", nodal L2 " + scientific(errors.nodalL2()) + ", nodal max "
                + scientific(errors.nodalMax());
    }

    private void describeBudget() {
        Columns fluxes = new Columns("").row("boundary", "total", "advective", "diffusive");
        for (BoundaryFlux flux : summary.fluxes()) {
            fluxes.row(flux.group(), plain(flux.total()), plain(flux.advective()), plain(flux.diffusive()));
        }
        lines.section("Flux out", List.of(fluxes.toString().split("\n")));
        Balance balance = summary.balance();
        lines.row(
                "Mass balance",
                "source " + plain(balance.source()) + ", outflow " + plain(balance.outflow()) + ", decay "
                        + plain(balance.decay()) + ", storage " + plain(balance.storage()));
        lines.row(
                "",
                "imbalance " + plain(balance.imbalance(), 2) + ", or " + plain(balance.relativeImbalance(), 2)
                        + " of the turnover");
    }

    private void describeTime() {
        List<String> phases = new ArrayList<>();
        for (Map.Entry<String, Double> phase : solved.seconds().entrySet()) {
            String seconds = fixed(phase.getValue(), 3);
            if (phase.getKey().equals(Stopwatch.TOTAL)) {
                lines.row("Time", seconds + " s");
            } else {
                phases.add(phase.getKey() + " " + seconds);
            }
        }
        for (int first = 0; first < phases.size(); first += PHASES_PER_LINE) {
            lines.row("", String.join(", ", phases.subList(first, Math.min(phases.size(), first + PHASES_PER_LINE))));
        }
    }

    private static List<String> files(List<Path> files) {
        List<String> names = new ArrayList<>();
        for (Path file : files) {
            names.add(file.toString());
        }
        if (names.size() > MOST_FILES) {
            List<String> middle = names.subList(MOST_FILES - 2, names.size() - 1);
            String gap = "... " + count(middle.size()) + " more ...";
            middle.clear();
            middle.add(gap);
        }
        return names.isEmpty() ? List.of("none") : names;
    }

    @Override
    public String toString() {
        return lines.toString();
    }
}
