package io.subscale.element.p1;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.subscale.api.element.Element;
import io.subscale.api.element.Quadrature;
import io.subscale.testkit.ElementContract;
import org.junit.jupiter.api.Test;

final class LinearTriangleTest extends ElementContract {
    @Override
    protected Element plugin() {
        return new LinearTriangle();
    }

    @Test
    void hasTheTextbookMassAndStiffnessMatrices() {
        double[] mass = new double[9];
        double[] stiffness = new double[9];
        Quadrature rule = plugin().quadrature();
        for (int point = 0; point < rule.size(); point++) {
            double[] values = plugin().values(rule.xi(point), rule.eta(point));
            double[] slopes = plugin().gradients(rule.xi(point), rule.eta(point));
            for (int entry = 0; entry < 9; entry++) {
                int i = entry / 3;
                int j = entry % 3;
                mass[entry] += 24 * rule.weight(point) * values[i] * values[j];
                stiffness[entry] += 2
                        * rule.weight(point)
                        * (slopes[2 * i] * slopes[2 * j] + slopes[2 * i + 1] * slopes[2 * j + 1]);
            }
        }
        assertArrayEquals(new double[] {2, 1, 1, 1, 2, 1, 1, 1, 2}, mass, 1e-14);
        assertArrayEquals(new double[] {2, -1, -1, -1, 1, 0, -1, 0, 1}, stiffness, 1e-14);
    }
}
