package io.subscale.tau.wall;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Boundary;
import io.subscale.api.problem.Condition;
import io.subscale.api.problem.Field;
import io.subscale.api.problem.Points;
import io.subscale.api.problem.Problem;
import io.subscale.api.tau.Domain;
import org.jspecify.annotations.Nullable;

/**
 * Whether a problem can ring on thin cells. Diffusion across them does not damp what is even across the stream, so with
 * their small tau a front, or a load on a few cells, would send a sawtooth all the way upstream.
 */
final class Ringing {
    /** A source that acts on less than this share of the cells is concentrated. */
    private static final double CONCENTRATED = 0.15;

    private static final int BLOCK = 256;

    private final Domain domain;

    /** Found when a thin cell first asks. Threads that race for it find the same. */
    private volatile @Nullable Boolean possible;

    Ringing(Domain domain) {
        this.domain = domain;
    }

    boolean isPossible() {
        Boolean known = possible;
        if (known == null) {
            known = domain.problem().map(Ringing::isRough).orElse(true);
            possible = known;
        }
        return known;
    }

    private static boolean isRough(Problem problem) {
        for (Boundary boundary : problem.boundaries()) {
            if (boundary.condition() instanceof Condition.Flux given
                    && given.flux().constant().orElse(1) != 0) {
                return true;
            }
        }
        return problem.time().isPresent()
                || !problem.pointSources().isEmpty()
                || (problem.source().constant().isEmpty() && isConcentrated(problem.source(), problem.mesh()));
    }

    /** A source of one size on some cells, and zero on the others, has {@code (sum |f|)^2 / sum f^2} such cells. */
    private static boolean isConcentrated(Field source, Mesh mesh) {
        Field bound = source.on(mesh);
        Points points = new Points(BLOCK);
        double[] values = new double[BLOCK];
        double sum = 0;
        double squares = 0;
        for (int first = 0; first < mesh.cellCount(); first += BLOCK) {
            points.use(Math.min(BLOCK, mesh.cellCount() - first), 0);
            for (int i = 0; i < points.count(); i++) {
                place(mesh, first + i, points, i);
            }
            bound.evaluate(points, values);
            for (int i = 0; i < points.count(); i++) {
                sum += Math.abs(values[i]);
                squares += values[i] * values[i];
            }
        }
        return sum * sum < CONCENTRATED * mesh.cellCount() * squares;
    }

    private static void place(Mesh mesh, int cell, Points points, int index) {
        int corners = mesh.cornerCount(cell);
        double x = 0;
        double y = 0;
        for (int k = 0; k < corners; k++) {
            x += mesh.x(mesh.corner(cell, k));
            y += mesh.y(mesh.corner(cell, k));
        }
        points.x()[index] = x / corners;
        points.y()[index] = y / corners;
        points.cells()[index] = cell;
    }
}
