package io.subscale.solver.multifrontal;

import java.util.Arrays;

/** Iterative refinement, with residuals in double precision. One thread uses an instance. */
final class Refinement {
    /** A residual of this share of the solution is what rounding leaves in a scaled row: nothing can do better. */
    private static final double ROUNDING = 4 * 0x1p-52;

    /** Refinement also ends at this relative residual, if the estimated error is small too. */
    private static final double SMALL_RESIDUAL = 1e-9;

    /** If rounding alone leaves more of the right-hand side than this, the solution has grown as on a singular matrix. */
    private static final double LARGEST_RESIDUAL = 1e-4;

    /** Steps that shrink the correction by less than this factor are worth accelerating. */
    private static final double SLOW = 0.01;

    /** Refinement has stalled if so many steps do not divide the residual by ten. */
    private static final int PATIENCE = 5;

    /** So many solves in a row may count on the contraction that was last measured, if it were this many times worse. */
    private static final int TRUSTING = 15;

    private static final double MARGIN = 100;

    private final ScaledMatrix matrix;
    private final boolean startFromGuess;
    private final double smallError;
    private final double[] residual;
    private int steps;
    private double firstContraction;
    private int trusting;

    /** A guess costs a residual, and in a sequence of similar systems may save a step. */
    Refinement(ScaledMatrix matrix, boolean startFromGuess) {
        this.matrix = matrix;
        this.startFromGuess = startFromGuess;
        this.residual = new double[matrix.pattern.size()];
        // Diffusion in the plane has a condition number of about N, so this is what double precision promises.
        this.smallError = Math.max(1e-12, residual.length * Math.ulp(1.0));
    }

    /** Solves {@code A x = b}, or returns false, with nonsense in x, if the factors are too poor. */
    boolean solve(Factors factors, double[] b, double[] x) {
        return solve(factors, b, x, Integer.MAX_VALUE);
    }

    /** The same in at most so many steps. */
    boolean solve(Factors factors, double[] b, double[] x, int mostSteps) {
        steps = 0;
        double largest = matrix.largestScaled(b);
        // In units of its largest entry, no square of the right-hand side overflows or vanishes.
        double unit = Math.scalb(1.0, Math.max(Double.MIN_EXPONENT, Math.getExponent(largest)));
        double initial = matrix.scale(1 / unit, b, residual);
        double current = initial;
        if (startFromGuess && largest > 0) {
            Vectors.scale(1 / unit, x);
            current = matrix.residual(1 / unit, b, x, residual);
        }
        if (!(current < initial)) {
            Arrays.fill(x, 0);
            current = startFromGuess ? matrix.scale(1 / unit, b, residual) : initial;
        }
        if (current != 0 && !refine(factors, 1 / unit, b, x, initial, current, mostSteps)) {
            return false;
        }
        Vectors.scale(unit, x);
        matrix.solveIsolatedRows(b, x);
        return true;
    }

    /** How many the last solve took. */
    int steps() {
        return steps;
    }

    private boolean refine(
            Factors factors, double factor, double[] b, double[] x, double initial, double first, int mostSteps) {
        double current = first;
        double milestone = Double.POSITIVE_INFINITY;
        double lastChange = 0;
        Acceleration acceleration = null;
        for (int step = 0, stalled = 0; stalled < PATIENCE && step < mostSteps && Double.isFinite(current); step++) {
            steps++;
            factors.solve(residual, current);
            double size = Vectors.add(1, residual, x);
            double change = Vectors.norm(residual);
            double left = trusting > 0 ? Math.min(1, MARGIN * firstContraction) : 1;
            if (step == 0 && left * first <= SMALL_RESIDUAL * initial && left * change <= smallError * size) {
                // In a smooth run of short steps the guess is often so good that one step is plainly enough.
                trusting = Math.max(0, trusting - 1);
                return ROUNDING * size <= LARGEST_RESIDUAL * initial;
            }
            if (acceleration == null && step > 0 && change > SLOW * lastChange) {
                acceleration = new Acceleration();
            }
            if (acceleration != null) {
                acceleration.improve(x, residual);
                size = Vectors.norm(x);
            }
            current = matrix.residual(factor, b, x, residual);
            // The next correction, were the last contraction repeated; accelerated steps are too uneven to count on
            // that.
            double contraction = step == 0 ? current / first : change / lastChange;
            if (step == 0) {
                firstContraction = contraction;
                trusting = startFromGuess ? TRUSTING : 0;
            }
            double error = acceleration == null ? contraction * change : change;
            if (current <= ROUNDING * size || (current <= SMALL_RESIDUAL * initial && error <= smallError * size)) {
                return ROUNDING * size <= LARGEST_RESIDUAL * initial;
            }
            lastChange = change;
            stalled = current < milestone ? 0 : stalled + 1;
            milestone = stalled == 0 ? current / 10 : milestone;
        }
        return false;
    }
}
