package io.subscale.tau.spectral;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.InputException;
import io.subscale.api.tau.MutableCell;
import io.subscale.api.tau.Tau;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The coefficient against values that are known in closed form or were computed elsewhere. */
final class LimitsTest {
    private final Tau bubble = new SpectralBubble();

    /** Torsion constants; on a thin cell of height h(x), the integral of h^3 / 12 over that of h. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            0,0 1,0 0,1;                 0.013044826; 3e-5
            0,0 1,0 1,1 0,1;             0.035144254; 3e-5
            0,0 1,0 0.5,0.8660254037844; 0.0125;      3e-5
            0,0 2,0 2,1 0,1;             0.05717042;  1e-3
            0,0 1e6,0 1e6,1;             0.04166667;  1e-3
            0,0 1e6,0 3e5,1;             0.04166667;  1e-3
            0,0 1e6,0 1e6,1 0,1;         0.08333333;  1e-3
            0,0 1e6,0 1e6,2 0,1;         0.20833333;  1e-3
            """)
    void withNoVelocityIsTheMeanOfTheTorsionFunction(String corners, double expected, double tolerance) {
        assertEquals(1, 3 * bubble.tau(Cells.of(corners).setDiffusion(3)) / expected, tolerance);
    }

    /** The integral of L^2 / 2 over that of L, for the chords L along the flow, over the speed. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            0,0 1,0 0,1;          2;  0; 0.16666666667
            0,0 1,0 0,1;          1;  1; 0.16666666667
            0,0 1,0 0,1;          1; -1; 0.33333333333
            0,0 100,0 30,1;       0;  1; 0.33333333333
            0,0 3,0 3,1 0,1;      1;  0; 1.5
            0,0 3,0 3,1 0,1;      1; -1; 0.44444444444
            0,0 3,0 2,1 0,1;      1;  0; 1.26666666667
            0,0 3,0 2,1 0,1;      0;  1; 0.46666666667
            0,0 2,-1 5,0 1,2;     1;  0; 1.66666666667
            0,0 3,1 2,4 -1,2;     1;  0; 1.43827160494
            """)
    void withNoDiffusionIsHalfTheMeanTimeOfPassage(String corners, double x, double y, double expected) {
        MutableCell cell = Cells.of(corners).setVelocity(x, y);
        assertEquals(expected, bubble.tau(cell), 1e-10);
        assertEquals(expected, bubble.tau(cell.setDiffusion(1e-14)), 1e-5);
    }

    /** Across a long strip the bubble is that of one dimension, whose mean is (coth(Pe) - 1 / Pe) h / (2 |a|). */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1, 3, 10, 100, 1e4})
    void acrossAThinRectangleIsTheOptimumOfOneDimension(double peclet) {
        double expected = (1 / Math.tanh(peclet) - 1 / peclet) / (4 * peclet);
        MutableCell cell = Cells.of("0,0 1,0 1,1e6 0,1e6").setVelocity(2 * peclet, 0);
        assertEquals(1, bubble.tau(cell.setDiffusion(1)) / expected, 2e-3);
        // Diffusion along the flow alone makes any rectangle such a strip.
        assertEquals(
                1,
                bubble.tau(Cells.of(Cells.SQUARE).setVelocity(2 * peclet, 0).setDiffusion(1, 0, 0)) / expected,
                2e-3);
    }

    /** A layer along a side takes the part 16/5 sqrt(mu / (pi |a|)) of the mean; on the square each takes 16/15. */
    @Test
    void losesTheLayerAlongASide() {
        double diffusion = 1e-6;
        double layer = Math.sqrt(diffusion / Math.PI);
        double triangle =
                bubble.tau(Cells.of(Cells.RIGHT_ISOSCELES).setVelocity(1, 0).setDiffusion(diffusion));
        assertEquals(1 - 16.0 / 5 * layer, 3 * triangle, 1e-4);
        double square = bubble.tau(Cells.of(Cells.SQUARE).setVelocity(1, 0).setDiffusion(diffusion));
        assertEquals(1 - 32.0 / 15 * layer, 2 * square, 1e-4);
    }

    @Test
    @Tag("shared")
    void matchesTheReferenceValues() throws IOException {
        List<String> lines =
                Files.readAllLines(Path.of(System.getProperty("subscale.shared"), "reference", "bubble-means.tsv"));
        assertTrue(lines.size() > 100);
        for (String line : lines.subList(1, lines.size())) {
            String[] row = line.split("\t", -1);
            MutableCell cell = Cells.of(row[1])
                    .setVelocity(Double.parseDouble(row[2]), Double.parseDouble(row[3]))
                    .setDiffusion(Double.parseDouble(row[4]));
            double tolerance = row[0].equals("right-isosceles") || row[1].equals(Cells.SQUARE) ? 5e-4 : 5e-3;
            assertEquals(1, bubble.tau(cell) / Double.parseDouble(row[5]), tolerance, line);
        }
    }

    @Test
    void spectralIsTwiceTheMeanOnTheEnlargedTriangleAndTheMeanOnAQuadrilateral() {
        MutableCell cell = Cells.of("0,0 1,0.2 0.3,0.7").setVelocity(9, -4).setDiffusion(0.5);
        for (double s : new double[] {Math.sqrt(2), 1, 3}) {
            Tau tau = s == Math.sqrt(2) ? new Spectral() : Cells.prepared(new Spectral(), Map.of("scale", s));
            MutableCell enlarged = new MutableCell().set(cell).setTriangle(0, 0, s, 0.2 * s, 0.3 * s, 0.7 * s);
            assertEquals(2 * bubble.tau(enlarged), tau.tau(cell), 1e-14);
        }
        cell.setQuadrilateral(0, 0, 1, 0, 1, 2, 0, 1);
        assertEquals(bubble.tau(cell), new Spectral().tau(cell));
    }

    @Test
    void reactionLimitsIt() {
        MutableCell cell = Cells.of(Cells.RIGHT_ISOSCELES).setVelocity(1, 0).setReaction(4);
        assertEquals(1.0 / 5, bubble.tau(cell), 1e-15);
        assertEquals(0, bubble.tau(cell.setVelocity(0, 0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,0 1,1 2,2", "0,0 1,0 0.2,0.2 0,1", "0,0 1,0 0,1 1,1", "0,0 1,0 2,0 3,0"})
    void refusesWhatIsNoConvexCell(String corners) {
        assertThrows(
                InputException.class,
                () -> bubble.tau(Cells.of(corners).setVelocity(1, 2).setDiffusion(1)));
    }
}
