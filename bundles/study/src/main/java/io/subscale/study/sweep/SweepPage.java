package io.subscale.study.sweep;

import io.subscale.report.Chart;
import io.subscale.report.Report;
import io.subscale.report.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The HTML report of {@code sweep}: its table, and each figure against the first key that takes numbers. */
public final class SweepPage {
    /** More could not be told apart by colour. */
    private static final int MOST_CURVES = 8;
    /** Values that span more than this factor get a logarithmic axis. */
    private static final double WIDE_RANGE = 30;

    private final SweepTable sweep;
    private final Grid grid;
    /** The index of the key along the charts' abscissa; -1 if no key takes numbers, and the point's number serves. */
    private final int axis;

    private SweepPage(SweepTable sweep) {
        this.sweep = sweep;
        grid = sweep.grid();
        axis = IntStream.range(0, grid.keys().size())
                .filter(this::takesNumbers)
                .findFirst()
                .orElse(-1);
    }

    public static Report of(SweepTable sweep, String title, String caseText, List<String> warnings) {
        SweepPage parts = new SweepPage(sweep);
        Report page = new Report(
                title + ": sweep over " + String.join(", ", sweep.grid().keys()));
        warnings.forEach(page::warning);
        page.heading("Results").table(parts.table());
        Map<String, List<Integer>> curves = parts.curves();
        if (sweep.rows().values().stream().filter(row -> !row.hasFailed()).count() > 1) {
            page.heading("Charts");
            if (curves.size() > MOST_CURVES) {
                page.paragraph("The first " + MOST_CURVES + " of " + curves.size() + " curves are shown.");
            }
            page.charts(sweep.headlineColumns().stream()
                    .map(column -> parts.chart(column, curves))
                    .toArray(Chart[]::new));
        }
        return page.heading("Case").listing(caseText);
    }

    private Table table() {
        List<String> columns = new ArrayList<>(List.of("status", "tau", "size", "unknowns"));
        columns.removeIf(column -> grid.keys().contains("method." + column));
        columns.addAll(sweep.headlineColumns());
        List<String> header = new ArrayList<>(List.of("point"));
        header.addAll(grid.keys());
        header.addAll(columns);
        Table table = new Table(header);
        sweep.rows().forEach((point, row) -> {
            List<Object> cells = new ArrayList<>(List.of(point));
            cells.addAll(grid.values(point));
            columns.forEach(column -> cells.add(row.value(column).orElse(Double.NaN)));
            table.row(cells);
        });
        return table;
    }

    /** The points that differ only along the axis, under the settings that they share. */
    private Map<String, List<Integer>> curves() {
        Map<String, List<Integer>> curves = new LinkedHashMap<>();
        for (int point : sweep.rows().keySet()) {
            List<String> others = new ArrayList<>(axis < 0 ? List.of() : grid.settings(point));
            if (axis >= 0) {
                others.remove(axis);
            }
            curves.computeIfAbsent(String.join(", ", others), label -> new ArrayList<>())
                    .add(point);
        }
        curves.values().forEach(points -> points.sort(Comparator.comparingDouble(this::abscissa)));
        return curves;
    }

    private Chart chart(String column, Map<String, List<Integer>> curves) {
        List<Integer> all = List.copyOf(sweep.rows().keySet());
        Chart chart = new Chart(
                column,
                axis < 0 ? "point" : grid.keys().get(axis),
                axis < 0 ? Chart.Scale.LINEAR : scale(abscissas(all)),
                column,
                scale(ordinates(all, column)));
        curves.entrySet().stream()
                .limit(MOST_CURVES)
                .forEach(curve -> chart.curve(
                        curve.getKey().isEmpty() ? column : curve.getKey(),
                        abscissas(curve.getValue()),
                        ordinates(curve.getValue(), column)));
        return chart;
    }

    private double[] abscissas(List<Integer> points) {
        return points.stream().mapToDouble(this::abscissa).toArray();
    }

    private double[] ordinates(List<Integer> points, String column) {
        return points.stream()
                .mapToDouble(
                        point -> Objects.requireNonNull(sweep.rows().get(point)).number(column))
                .toArray();
    }

    private static Chart.Scale scale(double[] values) {
        double least = Arrays.stream(values).filter(Double::isFinite).min().orElse(0);
        double most = Arrays.stream(values).filter(Double::isFinite).max().orElse(0);
        return least > 0 && most > WIDE_RANGE * least ? Chart.Scale.LOGARITHMIC : Chart.Scale.LINEAR;
    }

    private boolean takesNumbers(int key) {
        List<Double> values = sweep.rows().keySet().stream()
                .map(point -> number(grid.values(point).get(key)))
                .distinct()
                .toList();
        return values.size() > 1 && values.stream().allMatch(Double::isFinite);
    }

    private double abscissa(int point) {
        return axis < 0 ? point : number(grid.values(point).get(axis));
    }

    private static double number(String value) {
        try {
            return Double.parseDouble(value);
        } catch (NumberFormatException other) {
            return Double.NaN;
        }
    }
}
