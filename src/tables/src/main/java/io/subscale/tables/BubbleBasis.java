package io.subscale.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * A basis of a {@link Space}, at the points of a Gauss rule.
 *
 * <p>Each is {@code F_k(s) G_km(y)} with {@code x = s} on the square and {@code x = s (1 - y)} on the triangle. Both
 * factors are Jacobi polynomials times their weights, so two functions are coupled only if their k differ by at most
 * {@link #REACH}. An open side adds the index -1, for a factor that is one there.
 */
final class BubbleBasis {
    static final int REACH = 2;

    private final boolean triangle;
    private final GaussIntegrator rule;

    /** A product of a function of s and one of y. Each value includes the square root of its quadrature weight. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    record Product(double[] ofS, double[] ofY) {
        double integralWith(Product other) {
            return dot(ofS, other.ofS) * dot(ofY, other.ofY);
        }

        private static double dot(double[] first, double[] second) {
            double sum = 0;
            for (int i = 0; i < first.length; i++) {
                sum += first[i] * second[i];
            }
            return sum;
        }
    }

    /** A basis function, its derivatives (that in y is a sum), and its integrals along the sides x = 0 and y = 0. */
    record Mode(int k, int m, Product value, Product byX, List<Product> byY, double onSideX, double onSideY) {
        /** The integral along the side y = 0 of this function times the derivative in x of another. */
        double alongSideY(Mode other) {
            return m < 0 && other.m < 0 ? Product.dot(value.ofS, other.byX.ofS) : 0;
        }
    }

    private final List<Mode> modes = new ArrayList<>();

    /** All the functions with {@code k + m <= degree}, in order of k. */
    BubbleBasis(Space space) {
        int degree = space.degree();
        triangle = space.triangle();
        rule = new GaussIntegratorFactory().legendre(degree + 5, 0, 1);
        for (int k = space.openX() ? -1 : 0; k <= degree; k++) {
            for (int m = space.openY() ? -1 : 0; k + m <= degree; m++) {
                modes.add(mode(k, m));
            }
        }
    }

    List<Mode> modes() {
        return modes;
    }

    /** The constant one. */
    Product one() {
        return new Product(acrossS(s -> 1), alongY(y -> 1));
    }

    private Mode mode(int k, int m) {
        WeightedJacobi f = new WeightedJacobi(k, 1, 1);
        WeightedJacobi g = triangle ? new WeightedJacobi(m, 2 * k + 3, k + 2) : new WeightedJacobi(m, 1, 1);
        double[] value = acrossS(f::value);
        double[] perWidth = alongY(y -> g.value(y) / width(y));
        Product atFixedS = new Product(value, alongY(g::slope));
        double[] ones = acrossS(s -> 1);
        return new Mode(
                k,
                m,
                new Product(value, alongY(g::value)),
                new Product(acrossS(f::slope), perWidth),
                triangle ? List.of(atFixedS, new Product(acrossS(s -> s * f.slope(s)), perWidth)) : List.of(atFixedS),
                k < 0 ? Product.dot(acrossS(g::value), ones) : 0,
                m < 0 ? Product.dot(value, ones) : 0);
    }

    private double width(double y) {
        return triangle ? 1 - y : 1;
    }

    private double[] alongY(DoubleUnaryOperator function) {
        return acrossS(y -> Math.sqrt(width(y)) * function.applyAsDouble(y));
    }

    private double[] acrossS(DoubleUnaryOperator function) {
        double[] values = new double[rule.getNumberOfPoints()];
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.sqrt(rule.getWeight(i)) * function.applyAsDouble(rule.getPoint(i));
        }
        return values;
    }

    /** {@code t (1 - t)^power P(2 t - 1)}, with P the Jacobi polynomial of a degree and the indices (alpha, 1); at degree -1, {@code (1 - t)^power}. */
    private record WeightedJacobi(int degree, int alpha, int power) {
        double value(double t) {
            return StrictMath.pow(1 - t, power) * (degree < 0 ? 1 : t * jacobi(degree, alpha, 1, 2 * t - 1));
        }

        double slope(double t) {
            if (degree < 0) {
                return -power * value(t) / (1 - t);
            }
            double inner = degree == 0 ? 0 : (degree + alpha + 2) * jacobi(degree - 1, alpha + 1, 2, 2 * t - 1);
            return value(t) * (1 / t - power / (1 - t)) + t * StrictMath.pow(1 - t, power) * inner;
        }

        /** By the recurrence: the coefficients, which libraries offer, lose every digit at these degrees. */
        private static double jacobi(int degree, double a, double b, double x) {
            double previous = 1;
            double current = degree == 0 ? 1 : (a - b + (a + b + 2) * x) / 2;
            for (int n = 2; n <= degree; n++) {
                double c = 2 * n + a + b;
                double next = ((c - 1) * (c * (c - 2) * x + a * a - b * b) * current
                                - 2 * (n + a - 1) * (n + b - 1) * c * previous)
                        / (2 * n * (n + a + b) * (c - 2));
                previous = current;
                current = next;
            }
            return current;
        }
    }
}
