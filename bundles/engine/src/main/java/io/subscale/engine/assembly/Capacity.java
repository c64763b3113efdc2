package io.subscale.engine.assembly;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Points;
import io.subscale.library.parallel.Parallel;
import org.jspecify.annotations.Nullable;

/** The capacity at one time, and which cells it leaves dry. */
final class Capacity {
    static final String KEY = "equation.capacity";
    /** Within a wet cell the capacity is at least this share of its centroid's, so that one may divide by it. */
    private static final double FLOOR = 1e-6;

    private final @Nullable Coefficient pointwise;
    private final double time;
    /** At each centroid, and 0 if the cell is dry. A constant is stored once. */
    private final double[] level;

    private final Span span;

    private Capacity(@Nullable Coefficient pointwise, double time, double[] level) {
        this.pointwise = pointwise;
        this.time = time;
        this.level = level;
        span = Span.of(level);
    }

    /** Constant on each cell. */
    static Capacity of(double... level) {
        return new Capacity(null, 0, level);
    }

    /** With {@code cellwise}, each cell has the value of its centroid throughout. */
    static Capacity sample(Coefficient field, Mesh mesh, double time, double dry, boolean cellwise) {
        double[] level = new double[field.isConstant() ? 1 : mesh.cellCount()];
        Parallel.ranges(level.length, (from, to) -> {
            Points points = new Points(Coefficient.BLOCK);
            double[] values = new double[Coefficient.BLOCK];
            for (int first = from; first < to; first += Coefficient.BLOCK) {
                int count = Math.min(Coefficient.BLOCK, to - first);
                int offset = first;
                Centroids.locate(mesh, count, i -> offset + i, points);
                points.use(count, time);
                field.evaluate(points, values);
                for (int i = 0; i < count; i++) {
                    level[first + i] = values[i] > dry ? values[i] : 0;
                }
            }
        });
        return new Capacity(cellwise || field.isConstant() ? null : field, time, level);
    }

    double level(int cell) {
        return level[level.length == 1 ? 0 : cell];
    }

    /** Whether it varies within cells and in time. */
    boolean changes() {
        return pointwise != null && pointwise.dependsOnTime();
    }

    boolean isCellwise() {
        return pointwise == null;
    }

    boolean isUniform() {
        return level.length == 1 && pointwise == null;
    }

    Span span() {
        return span;
    }

    void evaluate(Points points, double[] values) {
        double asked = points.time();
        if (pointwise != null) {
            points.use(points.count(), time);
            pointwise.evaluate(points, values);
            points.use(points.count(), asked);
        }
        for (int i = 0; i < points.count(); i++) {
            double centre = level(points.cells()[i]);
            values[i] = pointwise == null || centre == 0 ? centre : Math.max(values[i], FLOOR * centre);
        }
    }
}
