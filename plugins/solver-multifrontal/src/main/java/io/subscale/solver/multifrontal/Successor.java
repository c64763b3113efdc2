package io.subscale.solver.multifrontal;

import io.subscale.api.solver.Factorization;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One of a series of like matrices, solved in the cheapest way that works: by sweeps, by refinement with the factors of an
 * earlier matrix, or with factors of its own.
 */
final class Successor implements Factorization {
    /** After a way has failed, so many matrices go without a try of it. */
    private static final int REST = 10;
    /** A matrix that is solved more often than this has come to stay. */
    private static final int FEW_SOLVES = 12;
    /** Old factors that need more steps than this have become dearer than new ones. */
    private static final int FRESH_STEPS = 5;

    private final Sweeps sweeps;
    private final double[] values;
    private final Function<double[], RefinedFactorization> factoring;

    /** Scratch, handed on from one to the next. */
    private final double[] guess;

    private final double[] sums;
    private int resting;
    private int distrusting;
    private int solves;
    private @Nullable Factors inherited;
    private @Nullable RefinedFactorization own;
    private String blas;

    Successor(
            Sweeps sweeps,
            double[] values,
            Function<double[], RefinedFactorization> factoring,
            @Nullable Successor earlier) {
        this.sweeps = sweeps;
        this.values = values;
        this.factoring = factoring;
        guess = earlier == null ? new double[sweeps.pattern().size()] : earlier.guess;
        sums = earlier == null ? new double[guess.length] : earlier.sums;
        resting = earlier == null ? 0 : Math.max(0, earlier.resting - 1);
        distrusting = earlier == null ? 0 : Math.max(0, earlier.distrusting - 1);
        inherited = earlier == null ? null : earlier.bequeath();
        blas = earlier == null ? "none" : earlier.blas;
    }

    private @Nullable Factors bequeath() {
        Factors factors = distrusting > 0 ? null : own != null ? own.fast() : inherited;
        own = null;
        inherited = null;
        return factors;
    }

    @Override
    public void solve(double[] b, double[] x) {
        if (own == null
                && solves++ < FEW_SOLVES
                && (attempt(resting == 0, x, () -> bySweeps(b, x))
                        || attempt(inherited != null, x, () -> byOldFactors(b, x)))) {
            return;
        }
        if (own == null) {
            inherited = null;
            own = factoring.apply(values);
            blas = own.blas();
        }
        own.solve(b, x);
    }

    /** A failed attempt leaves the guess as it was. */
    private boolean attempt(boolean worthwhile, double[] x, BooleanSupplier method) {
        if (!worthwhile) {
            return false;
        }
        System.arraycopy(x, 0, guess, 0, x.length);
        boolean solved = method.getAsBoolean();
        if (!solved) {
            System.arraycopy(guess, 0, x, 0, x.length);
        }
        return solved;
    }

    private boolean bySweeps(double[] b, double[] x) {
        boolean solved = sweeps.solve(values, b, x, sums);
        resting = solved ? 0 : REST;
        return solved;
    }

    private boolean byOldFactors(double[] b, double[] x) {
        Refinement refinement = new Refinement(new ScaledMatrix(sweeps.pattern(), values), true);
        boolean solved = refinement.solve(Objects.requireNonNull(inherited), b, x, 2 * FRESH_STEPS);
        inherited = refinement.steps() > FRESH_STEPS ? null : inherited;
        distrusting = solved ? 0 : REST;
        return solved;
    }

    @Override
    public boolean isFactored() {
        return own != null;
    }

    @Override
    public String blas() {
        return blas;
    }
}
