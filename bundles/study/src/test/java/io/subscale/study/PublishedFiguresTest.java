package io.subscale.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.Progress;
import io.subscale.api.mesh.Rectangle;
import io.subscale.api.problem.Problem;
import io.subscale.engine.Simulator;
import io.subscale.engine.plugin.Plugins;
import io.subscale.study.reference.Norm;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The default reference against errors that were computed independently. It solves for over a million unknowns. */
@Tag("external")
final class PublishedFiguresTest {
    private final Plugins plugins = Fixtures.plugins();

    @Test
    void rotatingFlow() {
        Problem problem = Problem.on(
                        new Simulator(plugins).mesh(new Rectangle(0, 0, 1, 0.5, 100, 50, Rectangle.Cells.FALLING)))
                .velocity((x, y) -> -spin(x, y) * (y - 0.5), (x, y) -> spin(x, y) * (x - 0.5))
                .diffusion(1e-3)
                .source(1)
                .value("all", 0)
                .build();
        Map<String, Double> expected = Map.of(
                "spectral", 5.48e-3, "codina:diameter", 2.39e-2, "generalized-1d:area", 3.60e-3, "none", 3.92e-2);
        Comparison comparison = new Comparison(
                problem, Contender.parse(String.join(",", expected.keySet()), plugins, ""), plugins, Progress.silent());
        Ranking ranking = comparison.rank(comparison.reference(), Norm.NODAL_L2);
        assertEquals(expected.size(), ranking.entries().size());
        for (Ranking.Entry entry : ranking.entries()) {
            String label = entry.contender().label();
            assertEquals(1, entry.errors().nodalL2() / expected.get(label), 0.05, label);
        }
        assertTrue(ranking.isReliable());
    }

    private static double spin(double x, double y) {
        return Math.hypot(x, y) < 0.01 ? 0.1 : 2;
    }
}
