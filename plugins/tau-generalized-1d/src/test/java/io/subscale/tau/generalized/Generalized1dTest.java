package io.subscale.tau.generalized;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.subscale.api.tau.MutableCell;
import io.subscale.api.tau.Size;
import io.subscale.api.tau.TauProvider;
import io.subscale.testkit.TauContract;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class Generalized1dTest extends TauContract {
    private static final MathContext DIGITS = new MathContext(80);

    @Override
    protected TauProvider plugin() {
        return new Generalized1d();
    }

    /** The values lie on both sides of each switch between formulas. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1e-6, 1e-3, 0.1, 0.5, 0.999999, 1, 1.000001, 2, 7, 18.99, 19.01, 60})
    void matchesTheFormulaInEightyDigits(double peclet) {
        BigDecimal pe = new BigDecimal(peclet);
        BigDecimal growth = exponential(pe.add(pe));
        BigDecimal coth = growth.add(BigDecimal.ONE).divide(growth.subtract(BigDecimal.ONE), DIGITS);
        double expected = pe.multiply(coth)
                .subtract(BigDecimal.ONE)
                .divide(pe.multiply(pe), DIGITS)
                .doubleValue();
        assertEquals(expected, plugin().tau(box(peclet, 1)), 2e-15 * expected);
    }

    /** With the added diffusion tau a^2, central differences must hold the layer exp(a x / mu) at the nodes. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.7, 3, 25})
    void makesTheOneDimensionalSchemeNodallyExact(double speed) {
        double h = 2;
        double diffusion = 1 + plugin().tau(box(speed, 1)) * speed * speed;
        double ratio = Math.exp(-speed * h);
        double advection = speed * (1 - ratio * ratio) / (2 * h);
        assertEquals(advection, diffusion * (1 - ratio) * (1 - ratio) / (h * h), 1e-13 * advection);
    }

    @Test
    void reachesItsLimits() {
        assertEquals(2.0 * 2 / (12 * 5), plugin().tau(box(0, 5)), 1e-16);
        assertEquals(2.0 / (2 * 4), plugin().tau(box(4, 0)), 1e-16);
        assertEquals(0, plugin().tau(box(0, 0)));
    }

    @Test
    void isLimitedByReaction() {
        assertEquals(1.0 / 5, plugin().tau(box(4, 0).setReaction(3)), 1e-16);
    }

    @Test
    void measuresAlongTheFlowByDefault() {
        assertEquals(Optional.of(Size.STREAMLINE), plugin().defaultSize());
    }

    /** A square of side 2, on which the Péclet number is speed / diffusion. */
    private static MutableCell box(double speed, double diffusion) {
        return new MutableCell()
                .setQuadrilateral(0, 0, 2, 0, 2, 2, 0, 2)
                .setSize(Size.STREAMLINE)
                .setVelocity(speed, 0)
                .setDiffusion(diffusion);
    }

    private static BigDecimal exponential(BigDecimal x) {
        BigDecimal sum = BigDecimal.ONE;
        BigDecimal term = BigDecimal.ONE;
        for (int k = 1; k < 500; k++) {
            term = term.multiply(x).divide(BigDecimal.valueOf(k), DIGITS);
            sum = sum.add(term, DIGITS);
        }
        return sum;
    }
}
