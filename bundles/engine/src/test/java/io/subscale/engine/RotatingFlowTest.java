package io.subscale.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.subscale.api.mesh.Rectangle;
import io.subscale.api.problem.Problem;
import io.subscale.api.result.Summary;
import io.subscale.api.tau.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paper's rotating flow, against other codes. */
class RotatingFlowTest {
    private static Problem.Builder rotating(int n, Rectangle.Cells cells, double diffusion) {
        return Problem.on(Bench.rectangle(1, 0.5, 2 * n, n, cells))
                .velocity((x, y) -> -rate(x, y) * (y - 0.5), (x, y) -> rate(x, y) * (x - 0.5))
                .diffusion(diffusion)
                .source(1)
                .value("all", 0);
    }

    private static double rate(double x, double y) {
        return x * x + y * y < 1e-4 ? 0.1 : 2;
    }

    @ParameterizedTest
    @CsvSource({"1e-3, 1.558076546, 0.308925596", "1e-6, 2.238860981, 0.324721042"})
    void agreesWithFreeFemAndDolfinx(double diffusion, double max, double integral) {
        Summary summary = Bench.solve(rotating(50, Rectangle.Cells.RISING, diffusion)
                .method(Bench.SUPG.withTau("generalized-1d", Size.AREA)));
        assertEquals(max, summary.max(), 1e-6);
        assertEquals(integral, summary.integral(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "codina, DIAMETER, 1.50981",
        "codina, AREA, 1.52708",
        "generalized-1d, DIAMETER, 1.52086",
        "generalized-1d, AREA, 1.55127",
        "generalized-1d, STREAMLINE, 1.56178",
        "none, AREA, 2.46836"
    })
    void givesTheKnownMaximum(String tau, Size size, double max) {
        assertEquals(
                max,
                Bench.solve(rotating(50, Rectangle.Cells.FALLING, 1e-3).method(Bench.SUPG.withTau(tau, size)))
                        .max(),
                2e-5);
    }

    @Test
    void givesTheSameBitsWhenAssembledInManyStrips() {
        Problem problem =
                rotating(160, Rectangle.Cells.FALLING, 1e-3).method(Bench.SUPG).build();
        Simulator engine = Bench.engine();
        double[] first = engine.solve(problem).values();
        assertArrayEquals(first, engine.solve(problem).values());
        assertArrayEquals(first, Bench.engine().solve(problem).values());
    }
}
