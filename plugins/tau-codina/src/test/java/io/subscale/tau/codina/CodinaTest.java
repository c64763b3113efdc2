package io.subscale.tau.codina;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.subscale.api.tau.MutableCell;
import io.subscale.api.tau.Size;
import io.subscale.api.tau.TauProvider;
import io.subscale.testkit.TauContract;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class CodinaTest extends TauContract {
    @Override
    protected TauProvider plugin() {
        return new Codina();
    }

    /** On a cell of diameter 5 the rates are 0.4 speed, 0.16 diffusion and the reaction: here Pythagorean tuples. */
    @ParameterizedTest
    @CsvSource({
        "7.5, 25, 0, 5",
        "7.5, 25, 12, 13",
        "7.5, 25, -12, 13",
        "7.5, 0, 0, 3",
        "0, 25, 0, 4",
        "7.5e200, 25e200, 0, 5e200",
        "7.5e-200, 25e-200, 0, 5e-200"
    })
    void isTheInverseOfTheLengthOfItsRates(double speed, double diffusion, double reaction, double rate) {
        MutableCell cell = triangle().setVelocity(0.6 * speed, 0.8 * speed).setDiffusion(diffusion);
        assertEquals(1, rate * plugin().tau(cell.setReaction(reaction)), 1e-15);
    }

    @Test
    void vanishesWithNeitherVelocityNorDiffusion() {
        assertEquals(0, plugin().tau(triangle().setReaction(2)));
    }

    @Test
    void followsTheChosenSizeAndDefaultsToTheDiameter() {
        assertEquals(Optional.of(Size.DIAMETER), plugin().defaultSize());
        assertEquals(1.5, plugin().tau(triangle().setVelocity(1, 0).setSize(Size.SHORTEST_EDGE)), 1e-15);
    }

    private static MutableCell triangle() {
        return new MutableCell().setTriangle(0, 0, 3, 0, 0, 4);
    }
}
