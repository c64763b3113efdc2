package io.subscale.tables;

import io.subscale.api.tau.Cell;
import io.subscale.tau.spectral.mean.Sides;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The mean of the bubble on any convex cell by Monte Carlo, as a check that shares no method with the tables.
 *
 * <p>The bubble is the expected time for a particle that drifts and diffuses to leave the cell. For one path, the
 * starting points that are still inside at time t form the cell with each side moved in by the farthest that the path
 * has gone towards it. So the mean is the expected integral of that polygon's area. No layer has to be resolved, and
 * the noise falls as the Péclet number rises.
 */
final class RandomWalk {
    /** The n-th step ends at {@code (n / STEPS)^2} rough lifetimes, since the area starts to fall like sqrt(t). */
    private static final int STEPS = 24;

    private final Cell cell;
    private final SplittableRandom random;
    private final int sides;
    private final double[] normalX;
    private final double[] normalY;
    private final double[] diffusion;
    private final double lifetime;

    RandomWalk(Cell cell, long seed) {
        this.cell = cell;
        random = new SplittableRandom(seed);
        sides = cell.cornerCount();
        normalX = new double[sides];
        normalY = new double[sides];
        diffusion = new double[sides];
        double turn = Math.signum(new Polygon(cell).signedArea()) / cell.area();
        double flux = 0;
        double perimeter = 0;
        for (int i = 0; i < sides; i++) {
            double x = turn * (cell.x((i + 1) % sides) - cell.x(i));
            double y = turn * (cell.y((i + 1) % sides) - cell.y(i));
            normalX[i] = y;
            normalY[i] = -x;
            diffusion[i] = Sides.diffusion(cell, x, y);
            flux += Math.abs(Sides.flux(cell, x, y));
            perimeter += Math.sqrt(diffusion[i]);
        }
        lifetime = 1 / (flux + 2 * perimeter * perimeter);
    }

    /** Draws pairs of opposite paths until the standard error is under a part of the mean. */
    double mean(double relativeError) {
        int leastPairs = 200;
        double sum = 0;
        double squares = 0;
        for (int pairs = 1; ; pairs++) {
            long seed = random.nextLong();
            double value = (path(new SplittableRandom(seed), 1) + path(new SplittableRandom(seed), -1)) / 2;
            sum += value;
            squares += value * value;
            double mean = sum / pairs;
            double error = Math.sqrt(Math.max(0, squares / pairs - mean * mean) / pairs);
            if (pairs >= leastPairs && error <= relativeError * mean) {
                return mean;
            }
        }
    }

    /** The integral of the area that is left, by Simpson's rule in the square root of time. */
    private double path(SplittableRandom noise, int sign) {
        // The Cholesky factor of twice the tensor, which may be singular.
        double xx = Math.sqrt(2 * cell.diffusionXX());
        double yx = xx == 0 ? 0 : 2 * cell.diffusionXY() / xx;
        double yy = Math.sqrt(Math.max(0, 2 * cell.diffusionYY() - yx * yx));
        double[] position = new double[sides];
        double[] farthest = new double[sides];
        Polygon left = new Polygon(cell);
        // The area reaches zero with a kink. Steps of random length turn the rule's error there from a bias into noise.
        double tick = lifetime / (STEPS * STEPS) * noise.nextDouble(0.8, 1.2);
        double integral = 0;
        double area = cell.area();
        for (int n = 1; area > 0; n++) {
            double step = (2 * n - 1) * tick;
            double first = sign * Math.sqrt(step) * noise.nextGaussian();
            double second = sign * Math.sqrt(step) * noise.nextGaussian();
            double x = cell.velocityX() * step + xx * first;
            double y = cell.velocityY() * step + yx * first + yy * second;
            for (int i = 0; i < sides; i++) {
                double move = normalX[i] * x + normalY[i] * y;
                // The highest point of a Brownian bridge has this law, so nothing is missed between two steps.
                double rise = (move + Math.sqrt(move * move + 4 * diffusion[i] * step * noise.nextExponential())) / 2;
                if (position[i] + rise > farthest[i]) {
                    farthest[i] = position[i] + rise;
                    double side = normalX[i] * (cell.x(i) - cell.x(0)) + normalY[i] * (cell.y(i) - cell.y(0));
                    left.clip(normalX[i], normalY[i], side - farthest[i]);
                }
                position[i] += move;
            }
            area = Math.abs(left.signedArea());
            integral += (n % 2 == 1 ? 4 : 2) * 2 * n * area;
        }
        return integral * tick / (3 * cell.area());
    }

    /** A convex polygon, placed with the cell's first corner at the origin. */
    private static final class Polygon {
        private static final int CAPACITY = 16;

        private final double[] x = new double[CAPACITY];
        private final double[] y = new double[CAPACITY];
        private final double[] keptX = new double[CAPACITY];
        private final double[] keptY = new double[CAPACITY];
        private int corners;

        Polygon(Cell cell) {
            corners = cell.cornerCount();
            Arrays.setAll(x, i -> i < corners ? cell.x(i) - cell.x(0) : 0);
            Arrays.setAll(y, i -> i < corners ? cell.y(i) - cell.y(0) : 0);
        }

        /** Keeps the points p with {@code normal.p <= limit}. */
        void clip(double normalX, double normalY, double limit) {
            int kept = 0;
            for (int i = 0; i < corners; i++) {
                int next = i + 1 == corners ? 0 : i + 1;
                double here = normalX * x[i] + normalY * y[i] - limit;
                double there = normalX * x[next] + normalY * y[next] - limit;
                if (here <= 0) {
                    keptX[kept] = x[i];
                    keptY[kept++] = y[i];
                }
                if ((here <= 0) != (there <= 0)) {
                    double part = here / (here - there);
                    keptX[kept] = x[i] + part * (x[next] - x[i]);
                    keptY[kept++] = y[i] + part * (y[next] - y[i]);
                }
            }
            corners = kept;
            System.arraycopy(keptX, 0, x, 0, kept);
            System.arraycopy(keptY, 0, y, 0, kept);
        }

        double signedArea() {
            double twice = 0;
            for (int i = 0; i < corners; i++) {
                int next = i + 1 == corners ? 0 : i + 1;
                twice += x[i] * y[next] - y[i] * x[next];
            }
            return twice / 2;
        }
    }
}
