package io.subscale.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshBuilder;
import io.subscale.api.problem.Field;
import io.subscale.api.problem.Method;
import io.subscale.api.problem.Problem;
import io.subscale.api.result.Solution;
import io.subscale.api.result.Summary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The upper half of Hemker's problem, on rows that follow the flow and crowd towards the layer at y = 1. */
class HemkerTest {
    private static final int ROWS = 24;
    private static final int COLUMNS = 24;
    private static final int INLET = 1;
    private static final int CYLINDER = 2;

    private final MeshBuilder builder = new MeshBuilder();
    private final Map<List<Integer>, Integer> vertices = new HashMap<>();

    @ParameterizedTest
    @CsvSource({"false, 0", "true, 0", "false, 1"})
    void theLimitedLayerHasThePublishedWidth(boolean triangles, double decayNearOutlet) {
        Solution solution = Bench.engine()
                .solve(Problem.on(mesh(triangles))
                        .method(Method.defaults().withLimiter("afc"))
                        .velocity(1, 0)
                        .diffusion(1e-4)
                        .reaction(decayNearOutlet == 0 ? Field.of(0) : Field.of((x, y) -> x > 8 ? decayNearOutlet : 0))
                        .value("inlet", 0)
                        .value("cylinder", 1)
                        .build());
        long inLayer = IntStream.range(0, 4000)
                .mapToDouble(i -> solution.at(4, 0.8 + i * 1e-4))
                .filter(u -> u > 0.1 && u < 0.9)
                .count();
        assertEquals(0.0723, inLayer * 1e-4, 0.00723);
        Summary summary = solution.summary();
        assertTrue(summary.min() > -1e-8 && summary.max() < 1 + 1e-8, summary.min() + " to " + summary.max());
        assertEquals(0, summary.balance().relativeImbalance(), 1e-9);
    }

    private Mesh mesh(boolean triangles) {
        builder.nameGroup(INLET, "inlet");
        builder.nameGroup(CYLINDER, "cylinder");
        for (int row = -ROWS; row < ROWS; row++) {
            for (int side = -1; side <= 1; side += 2) {
                addRow(side, row, triangles);
                if (row < 0) {
                    builder.addToGroup(CYLINDER, vertex(side, 0, row), vertex(side, 0, row + 1));
                }
            }
            builder.addToGroup(INLET, vertex(-1, COLUMNS, row), vertex(-1, COLUMNS, row + 1));
        }
        return builder.build();
    }

    private void addRow(int side, int row, boolean triangles) {
        for (int column = 0; column < COLUMNS; column++) {
            int a = vertex(side, column, row);
            int b = vertex(side, column + 1, row);
            int c = vertex(side, column + 1, row + 1);
            int d = vertex(side, column, row + 1);
            if (triangles) {
                builder.triangle(a, b, c);
                builder.triangle(a, c, d);
            } else {
                builder.quadrilateral(a, b, c, d);
            }
        }
    }

    /** Columns count from the cylinder, or from x = 0 above it, where the two sides share their vertices. */
    private int vertex(int side, int column, int row) {
        double y = 1 + (row < 0 ? 1 : 2) * Math.sinh(4.5 * row / ROWS) / Math.sinh(4.5);
        double wall = Math.sqrt(Math.max(0, 1 - y * y));
        double x = side * (wall + ((side < 0 ? 3 : 9) - wall) * Math.sinh(5.0 * column / COLUMNS) / Math.sinh(5));
        return vertices.computeIfAbsent(
                List.of(column == 0 && row >= 0 ? 0 : side, column, row), absent -> builder.vertex(x, y));
    }
}
