package io.subscale.solver.multifrontal;

import io.subscale.api.Progress;
import io.subscale.api.solver.Factorization;
import io.subscale.api.solver.SparsePattern;
import io.subscale.library.parallel.Parallel;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** BiCGStab, with a multigrid cycle as its preconditioner. As soon as that falls behind, the matrix is factored after all. */
final class Multigrid implements Factorization {
    /** For the residual, relative to the right-hand side, and for the last correction, relative to the solution. */
    private static final double TOLERANCE = 1e-9;

    /** The residual may first rise so far. If it then falls at this rate, the cycles cost about as much as factors. */
    private static final double LEEWAY = 100;

    private static final double SLOWEST_RATE = 0.6;

    /** A matrix that is solved more often than this repays its factors. */
    private static final int FEW_SOLVES = 4;

    private final SparsePattern pattern;
    private final double[] values;
    private final Progress progress;
    private final Supplier<Factorization> factoring;
    private @Nullable Level finest;
    private @Nullable Factorization factors;
    private int solves;

    Multigrid(
            SparsePattern pattern,
            double[] values,
            Level finest,
            Progress progress,
            Supplier<Factorization> factoring) {
        this.pattern = pattern;
        this.values = values;
        this.finest = finest;
        this.progress = progress;
        this.factoring = factoring;
    }

    @Override
    public void solve(double[] b, double[] x) {
        if (finest == null || solves++ >= FEW_SOLVES || !iterate(finest, b, x)) {
            // Dropped first, so that both are never in memory at once.
            finest = null;
            Arrays.fill(x, 0);
            factors().solve(b, x);
        }
    }

    @Override
    public String blas() {
        return finest != null ? finest.kernels() : factors().blas();
    }

    /** Whether cycles have sufficed so far. */
    boolean isIterating() {
        return finest != null;
    }

    private Factorization factors() {
        if (factors == null) {
            factors = factoring.get();
        }
        return factors;
    }

    private boolean iterate(Level level, double[] b, double[] x) {
        double initial = Vectors.norm(b);
        double[] residual = b.clone();
        double[] direction = b.clone();
        double[] image = new double[b.length];
        double[] correction = new double[b.length];
        double[] secondImage = new double[b.length];
        Arrays.fill(x, 0);
        double rho = initial * initial;
        double alpha = 0;
        double best = Double.POSITIVE_INFINITY;
        for (int cycle = 0; ; cycle++) {
            // The method's two half steps: along the search direction, and then to the least residual.
            boolean first = cycle % 2 == 0;
            level.precondition(first ? direction : residual, correction);
            double step = first
                    ? rho / multiply(correction, image, b)
                    : multiply(correction, secondImage, residual) / Vectors.dot(secondImage, secondImage);
            double size = Vectors.add(step, correction, x);
            double left = Vectors.add(-step, first ? image : secondImage, residual) / initial;
            if (left <= TOLERANCE && Math.abs(step) * Vectors.norm(correction) <= TOLERANCE * size) {
                // The running residual falls on where rounding holds the true one up.
                double squares =
                        Parallel.sum(b.length, (from, to) -> pattern.addProduct(b, -1, values, x, from, to, residual));
                return Math.sqrt(squares) <= 5 * TOLERANCE * initial;
            }
            best = Math.min(best, left);
            if (!(best <= LEEWAY * Math.pow(SLOWEST_RATE, cycle)) || left == 0) {
                return false;
            }
            progress.report("solving", Math.min(1, Math.max(0, Math.log(best) / Math.log(TOLERANCE))));
            if (first) {
                alpha = step;
            } else {
                double next = Vectors.dot(b, residual);
                turn(direction, residual, next / rho * alpha / step, step, image);
                rho = next;
            }
        }
    }

    /** Multiplies a vector by the matrix, and returns the dot product of the result with another. */
    private double multiply(double[] vector, double[] product, double[] other) {
        return Parallel.sum(vector.length, (from, to) -> {
            Arrays.fill(product, from, to, 0);
            pattern.addProduct(product, 1, values, vector, from, to, product);
            return Vectors.dot(product, other, from, to);
        });
    }

    private static void turn(double[] direction, double[] residual, double beta, double omega, double[] image) {
        Parallel.ranges(direction.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                direction[i] = residual[i] + beta * (direction[i] - omega * image[i]);
            }
        });
    }
}
