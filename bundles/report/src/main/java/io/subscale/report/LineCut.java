package io.subscale.report;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.result.Solution;
import io.subscale.library.plot.Extent;
import io.subscale.library.plot.Notation;
import io.subscale.library.plot.Range;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;

/** Solutions along a horizontal or vertical line through the middle of the first run's domain. */
final class LineCut {
    private static final int SAMPLES = 300;

    private final Solution first;
    private final boolean horizontal;
    private final Range along;
    private final double level;
    private final Chart chart;

    LineCut(List<Run> runs, boolean horizontal) {
        this.first = runs.get(0).solution();
        this.horizontal = horizontal;
        Extent extent = Extent.of(first.mesh());
        Range across = horizontal ? extent.y() : extent.x();
        this.along = horizontal ? extent.x() : extent.y();
        this.level = across.at(0.5);
        String title = (horizontal ? "Along y = " : "Along x = ") + Notation.within(level, across);
        this.chart = Chart.linear(title, horizontal ? "x" : "y", "u");
        for (Run run : runs) {
            double[] places = places(run.solution().mesh());
            chart.curve(run.label(), places, sample(places, run.solution(), run.solution()::at));
        }
        List<Range> ranges =
                chart.curves.stream().map(curve -> Range.of(curve.y)).toList();
        chart.cutOff.addAll(SharedRange.of(runs, ranges, Maps.WILD_SOLUTION).cutOff());
    }

    Chart chart() {
        return chart;
    }

    Chart chart(String referenceLabel, DoubleBinaryOperator reference) {
        double[] places = places(first.mesh());
        return chart.reference(referenceLabel, places, sample(places, first, reference));
    }

    /** Even samples, and every crossing of a cell's side: that is where the peaks of wiggles and thin layers are. */
    private double[] places(Mesh mesh) {
        DoubleStream.Builder places = DoubleStream.builder();
        for (int i = 0; i <= SAMPLES; i++) {
            places.add(along.at(i / (double) SAMPLES));
        }
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int side = 0; side < mesh.cornerCount(cell); side++) {
                if (mesh.neighbour(cell, side) < cell) {
                    addCrossing(mesh, mesh.corner(cell, side), mesh.sideEnd(cell, side), places);
                }
            }
        }
        return places.build().sorted().distinct().toArray();
    }

    private void addCrossing(Mesh mesh, int from, int to, DoubleStream.Builder places) {
        double start = horizontal ? mesh.y(from) : mesh.x(from);
        double share = (level - start) / ((horizontal ? mesh.y(to) : mesh.x(to)) - start);
        if (share >= 0 && share <= 1) {
            double origin = horizontal ? mesh.x(from) : mesh.y(from);
            places.add(origin + share * ((horizontal ? mesh.x(to) : mesh.y(to)) - origin));
        }
    }

    private double[] sample(double[] places, Solution domain, DoubleBinaryOperator function) {
        return Arrays.stream(places)
                .map(place -> {
                    double x = horizontal ? place : level;
                    double y = horizontal ? level : place;
                    return domain.covers(x, y) ? function.applyAsDouble(x, y) : Double.NaN;
                })
                .toArray();
    }
}
