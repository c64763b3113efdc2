package io.subscale.api.element;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.mesh.CellShape;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class QuadratureTest {
    static IntStream degrees() {
        return IntStream.rangeClosed(0, 24);
    }

    @ParameterizedTest
    @MethodSource("degrees")
    void isExactOnTheTriangle(int degree) {
        Quadrature rule = Quadrature.of(CellShape.TRIANGLE, degree);
        for (int p = 0; p <= degree; p++) {
            for (int q = 0; p + q <= degree; q++) {
                assertEquals(1, integral(rule, p, q) * factorial(p + q + 2) / (factorial(p) * factorial(q)), 1e-13);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("degrees")
    void isExactOnTheSquareAndTheSide(int degree) {
        Quadrature rule = Quadrature.of(CellShape.QUADRILATERAL, degree);
        for (int p = 0; p <= degree; p++) {
            assertEquals(1, integral(Quadrature.line(degree), p, 0) * (p + 1), 1e-13);
            for (int q = 0; q <= degree; q++) {
                assertEquals(1, integral(rule, p, q) * (p + 1) * (q + 1), 1e-13);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("degrees")
    void hasPositiveWeightsAndInnerPoints(int degree) {
        for (CellShape shape : CellShape.values()) {
            Quadrature rule = Quadrature.of(shape, degree);
            for (int point = 0; point < rule.size(); point++) {
                double xi = rule.xi(point);
                double eta = rule.eta(point);
                double outermost = shape == CellShape.TRIANGLE ? xi + eta : Math.max(xi, eta);
                assertTrue(rule.weight(point) > 0 && xi > 0 && eta > 0 && outermost < 1);
            }
        }
    }

    @Test
    void spendsNoMorePointsThanTheClassicalRules() {
        assertEquals(3, Quadrature.of(CellShape.TRIANGLE, 2).size());
        assertEquals(6, Quadrature.of(CellShape.TRIANGLE, 4).size());
        assertEquals(4, Quadrature.of(CellShape.QUADRILATERAL, 3).size());
    }

    @Test
    void copiesAndChecksTheArraysOfAGivenRule() {
        double[] half = {0.5};
        Quadrature rule = new Quadrature(half, half, half);
        half[0] = 7;
        assertEquals(0.125, integral(rule, 1, 1));
        assertThrows(IllegalArgumentException.class, () -> new Quadrature(half, new double[2], half));
    }

    private static double integral(Quadrature rule, int p, int q) {
        return IntStream.range(0, rule.size())
                .mapToDouble(point -> rule.weight(point) * Math.pow(rule.xi(point), p) * Math.pow(rule.eta(point), q))
                .sum();
    }

    private static double factorial(int n) {
        return n == 0 ? 1 : n * factorial(n - 1);
    }
}
