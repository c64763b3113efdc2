package io.subscale.tau.spectral;

import static java.lang.Math.PI;

/**
 * The partial sums of {@code B = 1/|K| sum I+ I- / eigenvalue}, where I+ and I- are the integrals over the reference cell
 * of {@code exp(+-(P x + Q y)) W}, P and Q the two Péclet numbers, and W a normalized Dirichlet mode of the Laplacian.
 */
final class ModeSums {
    private ModeSums() {}

    /** {@code W = 2 sin(j pi x) sin(s pi y)}. */
    static double rectangle(RightCorner cell, int modes) {
        double[] inX = sineProducts(cell.pecletX(), modes);
        double[] inY = sineProducts(cell.pecletY(), modes);
        double sum = 0;
        for (int j = modes; j >= 1; j--) {
            for (int s = modes; s >= 1; s--) {
                sum += inX[j] * inY[s] / cell.eigenvalue(j, s);
            }
        }
        return 4 * sum;
    }

    private static double[] sineProducts(double peclet, int modes) {
        Exponential rising = new Exponential(peclet);
        Exponential falling = new Exponential(-peclet);
        double[] products = new double[modes + 1];
        for (int j = 1; j <= modes; j++) {
            products[j] = rising.withSine(j) * falling.withSine(j);
        }
        return products;
    }

    /**
     * {@code W = 2 (sin(j pi x) sin(s pi y) - (-1)^(j+s) sin(s pi x) sin(j pi y))}, for j < s only: swapping j and s gives
     * the same mode again.
     */
    static double triangle(RightCorner cell, int modes) {
        Weight rising = new Weight(cell.pecletX(), cell.pecletY());
        Weight falling = new Weight(-cell.pecletX(), -cell.pecletY());
        double sum = 0;
        for (int s = modes; s >= 2; s--) {
            for (int j = s - 1; j >= 1; j--) {
                sum += rising.withMode(j, s) * falling.withMode(j, s) / cell.eigenvalue(j, s);
            }
        }
        return 8 * sum;
    }

    private static int parity(int n) {
        return n % 2 == 0 ? 1 : -1;
    }

    /** {@code exp(rate x)}, to be integrated from 0 to 1 against n half waves, n not 0. */
    private record Exponential(double rate, double atOne) {
        Exponential(double rate) {
            this(rate, StrictMath.exp(rate));
        }

        double withSine(int n) {
            return n * PI * (1 - parity(n) * atOne) / (rate * rate + PI * PI * n * n);
        }

        double withCosine(int n) {
            return rate * (parity(n) * atOne - 1) / (rate * rate + PI * PI * n * n);
        }
    }

    /** {@code exp(p x + q y)}, to be integrated over the reference triangle. */
    private record Weight(Exponential inX, Exponential inY, Exponential alongHypotenuse) {
        Weight(double p, double q) {
            this(new Exponential(p), new Exponential(q), new Exponential(p - q));
        }

        double withMode(int j, int s) {
            return withSines(j, s) - parity(j + s) * withSines(s, j);
        }

        /** Against {@code sin(j pi x) sin(s pi y)}. The integral in y leaves a term on y = 0 and one on y = 1 - x. */
        private double withSines(int j, int s) {
            double q = inY.rate;
            double sines = (alongHypotenuse.withCosine(j - s) - alongHypotenuse.withCosine(j + s)) / 2;
            double mixed = (alongHypotenuse.withSine(j + s) + alongHypotenuse.withSine(j - s)) / 2;
            return (s * PI * inX.withSine(j) - parity(s) * inY.atOne * (q * sines + s * PI * mixed))
                    / (q * q + PI * PI * s * s);
        }
    }
}
