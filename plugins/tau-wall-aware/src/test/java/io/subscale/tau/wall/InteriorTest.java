package io.subscale.tau.wall;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.subscale.api.tau.MutableCell;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class InteriorTest {
    private static double optimum(double h, double diffusion) {
        double peclet = h / (2 * diffusion);
        return diffusion * (peclet / Math.tanh(peclet) - 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.02, 0.3, 4.9, 5.1, 20})
    void isTheOptimumOfOneDimensionWithTheSpacingOfTheGrid(double diffusion) {
        MutableCell cell = new MutableCell().setDiffusion(diffusion).setVelocity(0.6, -0.8);
        double expected = optimum(1, diffusion);
        assertEquals(expected, Interior.tau(cell.setTriangle(0, 0, 1, 0, 0, 1)), 1e-10 * expected);
        assertEquals(expected, Interior.tau(cell.setQuadrilateral(0, 0, 1, 0, 1, 1, 0, 1)), 1e-10 * expected);
        cell.setQuadrilateral(0, 0, 1, 0, 1, 100, 0, 100);
        assertEquals(expected, Interior.tau(cell.setVelocity(1, 0)), 1e-10 * expected);
        assertEquals(optimum(100, diffusion), Interior.tau(cell.setVelocity(0, 1)), 1e-8);
    }
}
