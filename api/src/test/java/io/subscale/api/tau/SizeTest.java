package io.subscale.api.tau;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.InputException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class SizeTest {
    /** A box of 3 by 4 and half of it, in a flow along the side of 4. */
    @ParameterizedTest
    @CsvSource({"diameter, 25", "area, 12", "shortest-edge, 9", "streamline, 16"})
    void measuresABoxAndItsHalfAlikeInAnyUnits(String label, double squared) {
        Size size = Size.labelled(label);
        for (double unit : new double[] {1, 1e-9, 1e9}) {
            MutableCell cell = new MutableCell().setVelocity(0, -7 / unit);
            double w = 3 * unit;
            double h = 4 * unit;
            assertEquals(Math.sqrt(squared), size.of(cell.setTriangle(0, 0, 0, h, w, 0)) / unit, 1e-14);
            assertEquals(Math.sqrt(squared), size.of(cell.setQuadrilateral(0, 0, 0, h, w, h, w, 0)) / unit, 1e-14);
        }
    }

    @Test
    void takesNoDiagonalForAnEdge() {
        Cell rhombus = new MutableCell().setQuadrilateral(-12, 0, 0, -5, 12, 0, 0, 5);
        assertEquals(13, Size.SHORTEST_EDGE.of(rhombus));
        assertEquals(24, Size.DIAMETER.of(rhombus));
    }

    @Test
    void measuresByAreaWhereThereIsNoFlow() {
        assertEquals(4, Size.STREAMLINE.of(new MutableCell().setTriangle(0, 0, 8, 0, 0, 2)));
    }

    @Property(tries = 200, seed = "1")
    void followsTheDefinitionOfTheStreamlineSize(@ForAll long seed, @ForAll boolean triangle) {
        double[] r = new Random(seed).doubles(10, -0.2, 0.2).toArray();
        MutableCell cell = new MutableCell().setVelocity(r[8], r[9]);
        double expected;
        if (triangle) {
            cell.setTriangle(r[0], r[1], 1 + r[2], r[3], r[4], 1 + r[5]);
            expected = byDefinition(cell, new double[] {-1, 1, 0}, new double[] {-1, 0, 1});
        } else {
            cell.setQuadrilateral(r[0], r[1], 2 + r[2], r[3], 1 + r[4], 1 + r[5], r[6], 1 + r[7]);
            expected = byDefinition(cell, new double[] {-0.5, 0.5, 0.5, -0.5}, new double[] {-0.5, -0.5, 0.5, 0.5});
        }
        assertEquals(expected, Size.STREAMLINE.of(cell), 1e-13);
    }

    @Test
    void suggestsTheNearestLabel() {
        InputException fault = assertThrows(InputException.class, () -> Size.labelled("diametre"));
        assertEquals("method.size", fault.place());
        assertTrue(fault.remedy().startsWith("Did you mean \"diameter\"?"));
    }

    /** {@code 2 |a| / sum |a.grad(phi_i)|}, from the reference gradients at the centre and the inverse Jacobian. */
    private static double byDefinition(Cell cell, double[] dXi, double[] dEta) {
        double xXi = 0;
        double xEta = 0;
        double yXi = 0;
        double yEta = 0;
        for (int k = 0; k < dXi.length; k++) {
            xXi += dXi[k] * cell.x(k);
            xEta += dEta[k] * cell.x(k);
            yXi += dXi[k] * cell.y(k);
            yEta += dEta[k] * cell.y(k);
        }
        double sum = 0;
        for (int k = 0; k < dXi.length; k++) {
            sum += Math.abs(cell.velocityX() * (yEta * dXi[k] - yXi * dEta[k])
                    + cell.velocityY() * (xXi * dEta[k] - xEta * dXi[k]));
        }
        return 2 * cell.speed() * Math.abs(xXi * yEta - xEta * yXi) / sum;
    }
}
