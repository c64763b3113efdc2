package io.subscale.element.q1;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.subscale.api.element.Element;
import io.subscale.api.element.Quadrature;
import io.subscale.testkit.ElementContract;
import org.junit.jupiter.api.Test;

final class BilinearQuadrilateralTest extends ElementContract {
    @Override
    protected Element plugin() {
        return new BilinearQuadrilateral();
    }

    @Test
    void hasTheTextbookMassAndStiffnessMatrices() {
        double[] mass = new double[16];
        double[] stiffness = new double[16];
        Quadrature rule = plugin().quadrature();
        for (int point = 0; point < rule.size(); point++) {
            double[] values = plugin().values(rule.xi(point), rule.eta(point));
            double[] slopes = plugin().gradients(rule.xi(point), rule.eta(point));
            for (int entry = 0; entry < 16; entry++) {
                int i = entry / 4;
                int j = entry % 4;
                mass[entry] += 36 * rule.weight(point) * values[i] * values[j];
                stiffness[entry] += 6
                        * rule.weight(point)
                        * (slopes[2 * i] * slopes[2 * j] + slopes[2 * i + 1] * slopes[2 * j + 1]);
            }
        }
        assertArrayEquals(new double[] {4, 2, 1, 2, 2, 4, 2, 1, 1, 2, 4, 2, 2, 1, 2, 4}, mass, 1e-14);
        assertArrayEquals(new double[] {4, -1, -2, -1, -1, 4, -1, -2, -2, -1, 4, -1, -1, -2, -1, 4}, stiffness, 1e-14);
    }
}
