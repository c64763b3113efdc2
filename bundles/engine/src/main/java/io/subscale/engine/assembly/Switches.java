package io.subscale.engine.assembly;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Points;
import io.subscale.engine.work.Lazy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Finds the steps in which one of some coefficients jumps or pulses, from a sample of the cells. */
final class Switches {
    /** A coefficient switches within a step if somewhere it changes this many times faster than over the whole step. */
    private static final double ABRUPT = 4;

    private static final int SAMPLED_CELLS = 2048;

    /** A run that looks ahead asks about a step long before it takes it. */
    private static final int REMEMBERED = 1024;

    private final List<Coefficient> coefficients;
    private final Lazy<Points> sample;
    private final Map<List<Double>, Boolean> examined = new HashMap<>();

    Switches(List<Coefficient> coefficients, Mesh mesh) {
        this.coefficients = coefficients;
        sample = new Lazy<>(() -> centroids(mesh));
    }

    private static Points centroids(Mesh mesh) {
        int count = Math.min(SAMPLED_CELLS, mesh.cellCount());
        Points points = new Points(count);
        Centroids.locate(mesh, count, i -> (int) ((long) i * mesh.cellCount() / count), points);
        return points;
    }

    boolean within(Timing step) {
        if (examined.size() > REMEMBERED) {
            examined.clear();
        }
        return examined.computeIfAbsent(
                List.of(step.from(), step.to()),
                span -> coefficients.stream().anyMatch(field -> isAbrupt(field, step)));
    }

    private boolean isAbrupt(Coefficient field, Timing step) {
        double[] breaks = field.breaks(step);
        if (breaks.length == 0) {
            return false;
        }
        double[] times = DoubleStream.concat(
                        DoubleStream.of(step.from(), step.to()),
                        Arrays.stream(breaks)
                                .flatMap(time -> DoubleStream.of(time - 2 * step.slack(), time + 2 * step.slack())))
                .filter(time -> time >= step.from() && time <= step.to())
                .sorted()
                .toArray();
        Points points = sample.get();
        double[] first = field.at(points.x(), points.y(), points.cells(), times[0]);
        double[] previous = first;
        double steepest = 0;
        double change = 0;
        for (int k = 1; k < times.length; k++) {
            double[] values = field.at(points.x(), points.y(), points.cells(), times[k]);
            for (int i = 0; i < values.length; i++) {
                double rise = Math.abs(values[i] - previous[i]) - 1e-12 * Math.abs(values[i]);
                steepest = Math.max(steepest, rise / Math.max(step.slack(), times[k] - times[k - 1]));
                change = Math.max(change, Math.abs(values[i] - first[i]));
            }
            previous = values;
        }
        return steepest * step.length() > ABRUPT * change;
    }
}
