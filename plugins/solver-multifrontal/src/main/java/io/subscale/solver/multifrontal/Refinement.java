package io.subscale.solver.multifrontal;

import java.util.Arrays;

/** Iterative refinement, with residuals in double precision. One thread uses an instance. */
final class Refinement {
    /** A residual of this share of the solution is what rounding leaves in a scaled row: nothing can do better. */
    private static final double ROUNDING = 4 * 0x1p-52;

    /** Refinement also ends when both the relative residual and the estimated relative error are this small. */
    private static final double SMALL_RESIDUAL = 1e-10;

    private static final double SMALL_ERROR = 1e-12;

    /** If rounding alone leaves more of the right-hand side than this, the solution has grown as on a singular matrix. */
    private static final double LARGEST_RESIDUAL = 1e-4;

    /** Steps that shrink the correction by less than this factor are worth accelerating. */
    private static final double SLOW = 0.01;

    /** Refinement has stalled if so many steps do not divide the residual by ten. */
    private static final int PATIENCE = 5;

    private final ScaledMatrix matrix;
    private final double[] residual;

    Refinement(ScaledMatrix matrix) {
        this.matrix = matrix;
        this.residual = new double[matrix.pattern.size()];
    }

    /** Solves {@code A x = b}, or returns false if the factors are too poor. */
    boolean solve(Factors factors, double[] b, double[] x) {
        Arrays.fill(x, 0);
        double largest = 0;
        for (int row = 0; row < b.length; row++) {
            residual[row] = b[row] * matrix.rowScale(row);
            largest = Math.max(largest, Math.abs(residual[row]));
        }
        if (largest == 0) {
            return true;
        }
        // In units of its largest entry, no square of the right-hand side overflows or vanishes.
        double factor = Math.scalb(1.0, -Math.getExponent(largest));
        scale(residual, factor);
        if (!refine(factors, factor, b, x)) {
            return false;
        }
        scale(x, 1 / factor);
        matrix.solveIsolatedRows(b, x);
        return true;
    }

    private boolean refine(Factors factors, double factor, double[] b, double[] x) {
        double initial = norm(residual);
        double current = initial;
        double milestone = Double.POSITIVE_INFINITY;
        double lastChange = 0;
        Acceleration acceleration = null;
        for (int step = 0, stalled = 0; stalled < PATIENCE && Double.isFinite(current); step++) {
            factors.solve(residual, current);
            Acceleration.add(1, residual, x);
            double change = norm(residual);
            double contraction = step == 0 ? 1 : change / lastChange;
            lastChange = change;
            if (acceleration == null && step > 0 && contraction > SLOW) {
                acceleration = new Acceleration();
            }
            if (acceleration != null) {
                acceleration.improve(x, residual);
            }
            current = matrix.residual(factor, b, x, residual);
            double size = norm(x);
            if (current <= ROUNDING * size
                    || (current <= SMALL_RESIDUAL * initial && contraction * change <= SMALL_ERROR * size)) {
                return ROUNDING * size <= LARGEST_RESIDUAL * initial;
            }
            stalled = current < milestone ? 0 : stalled + 1;
            milestone = stalled == 0 ? current / 10 : milestone;
        }
        return false;
    }

    private static double norm(double[] vector) {
        return Math.sqrt(Acceleration.dot(vector, vector));
    }

    private static void scale(double[] vector, double factor) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] *= factor;
        }
    }
}
