package io.subscale.tau.spectral;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.InputException;
import io.subscale.api.tau.MutableCell;
import io.subscale.api.tau.Tau;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class SeriesTest {
    @Property(seed = "1", tries = 100)
    void agreesWithTheTables(@ForAll @DoubleRange(max = 7) double peclet, @ForAll @DoubleRange(max = 7) double angle) {
        for (String corners : new String[] {Cells.RIGHT_ISOSCELES, "3,1 2.2,1.6 2.8,2.4", Cells.SQUARE}) {
            MutableCell cell = Cells.of(corners)
                    .setVelocity(peclet * Math.cos(angle), peclet * Math.sin(angle))
                    .setDiffusion(0.5);
            assertEquals(1, series(200).tau(cell) / new SpectralBubble().tau(cell), 5e-4);
        }
    }

    @Test
    void followsTheScaleARectangleAndATensor() {
        Tau series = Cells.prepared(new Spectral(), Map.of("modes", 100));
        for (MutableCell cell : new MutableCell[] {
            Cells.of(Cells.RIGHT_ISOSCELES).setDiffusion(1),
            Cells.of("0,0 2,0 0,1").setDiffusion(4, 0, 1),
            Cells.of("0,0 0,1 2,1 2,0").setDiffusion(1)
        }) {
            assertEquals(1, series.tau(cell.setVelocity(3, -4)) / new Spectral().tau(cell), 2e-3);
        }
    }

    @Test
    void givesThePartialSumAndNotTheLimit() {
        double terms = 1.0 / 2 + 2.0 / (9 * 10) + 1.0 / (81 * 18);
        assertEquals(
                64 / Math.pow(Math.PI, 6) * terms,
                series(3).tau(Cells.of(Cells.SQUARE).setDiffusion(1)),
                1e-16);
    }

    /** These two sums were also taken in 60-digit arithmetic; the limits are 0.005466 and 0.008422. */
    @ParameterizedTest
    @CsvSource({"40, 40, 0.183, 5e-4", "20, 5, -0.0084, 5e-5"})
    void refusesASumThatIsFarFromTheLimit(double speed, int modes, double sum, double tolerance) {
        MutableCell cell = Cells.of(Cells.RIGHT_ISOSCELES).setVelocity(speed, 0).setDiffusion(1);
        assertEquals(sum, ModeSums.triangle(RightCorner.of(cell, 1).orElseThrow(), modes), tolerance);
        assertRefuses(cell, modes, "has not converged");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            0,0 1,0 0,1;       1;    1; has not converged
            0,0 1,0 0,1;       1e-9; 9; overflows
            0,0 1,0 1,1 0,1;   1e-9; 9; overflows
            0,0 1,0 0,1;       0;    9; no diffusion
            0,0 2,0 0,1;       1;    9; is neither
            0,0 1,0 1,2 0,1;   1;    9; is neither
            0,0 1,0 2,1 1,1;   1;    9; is neither
            """)
    void saysWhyItRefuses(String corners, double diffusion, int modes, String cause) {
        assertRefuses(Cells.of(corners).setVelocity(1, 0).setDiffusion(diffusion), modes, cause);
    }

    private static void assertRefuses(MutableCell cell, int modes, String cause) {
        InputException refusal =
                assertThrows(InputException.class, () -> series(modes).tau(cell));
        assertEquals("method.spectral-bubble.modes", refusal.place());
        assertTrue(refusal.reason().contains(cause), refusal.reason());
    }

    private static Tau series(int modes) {
        return Cells.prepared(new SpectralBubble(), Map.of("modes", modes));
    }
}
