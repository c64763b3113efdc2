package io.subscale.solver.multifrontal;

import io.subscale.api.ComputationException;
import io.subscale.api.Progress;
import io.subscale.api.solver.SparsePattern;
import io.subscale.library.parallel.Parallel;
import io.subscale.linalg.DenseKernels;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;

/**
 * A level of algebraic multigrid. Each coarser one has two or three times the cell Peclet number, and sweeps smooth less and less.
 * So the coarsening may stop at a large level, and factors take over there.
 */
final class Level {
    /** A level of at most so many unknowns is factored. */
    private static final int COARSEST = 10_000;

    /** So is one with more {@linkplain Couplings#skew() skew} than this. */
    private static final double SKEW = 2.2;

    /** With more than this on the finest level, the cycles are too many. */
    private static final double FINEST_SKEW = 0.8;

    /** An approximate inverse, which writes its second argument from its first, and what does its dense arithmetic. */
    private record Coarse(BiConsumer<double[], double[]> inverse, String kernels) {}

    private final SparsePattern pattern;
    private final Smoother smoother;
    private final double[] values;
    private final SparseRows interpolation;
    private final SparseRows restriction;
    private final Coarse coarse;
    private final double[] coarseB;
    private final double[] coarseX;

    private Level(
            SparsePattern pattern, double[] values, SparseRows interpolation, SparseRows restriction, Coarse coarse) {
        this.pattern = pattern;
        smoother = new Smoother(new Blocks(pattern), values);
        this.values = values;
        this.interpolation = interpolation;
        this.restriction = restriction;
        this.coarse = coarse;
        coarseB = new double[restriction.start.length - 1];
        coarseX = new double[coarseB.length];
    }

    /**
     * All levels of a matrix, if multigrid suits it.
     *
     * @param rowScale what each assembled row has been multiplied by
     * @param kernels for factors of so many unknowns
     */
    static Optional<Level> finest(
            SparsePattern pattern, double[] values, double[] rowScale, IntFunction<DenseKernels> kernels) {
        Couplings couplings = new Couplings(pattern, values, rowScale);
        if (!(couplings.skew() <= FINEST_SKEW)) {
            return Optional.empty();
        }
        // Neither job can be split, so they run side by side.
        AtomicBoolean solid = new AtomicBoolean();
        Aggregates[] aggregates = new Aggregates[1];
        Parallel.parts(2, job -> {
            if (job == 0) {
                aggregates[0] = new Aggregates(pattern, values);
            } else {
                solid.set(couplings.areSolid());
            }
        });
        return solid.get() ? of(pattern, values, rowScale, aggregates[0], kernels) : Optional.empty();
    }

    private static Optional<Level> of(
            SparsePattern pattern,
            double[] values,
            double[] rowScale,
            Aggregates aggregates,
            IntFunction<DenseKernels> kernels) {
        if (aggregates.count() == 0) {
            return Optional.empty();
        }
        SparseRows interpolation = aggregates.interpolation();
        SparseRows restriction = interpolation.transposed(aggregates.count(), rowScale);
        SparseRows matrix = new SparseRows(pattern.rowStart(), pattern.columns(), values);
        SparseRows product = SparseRows.of(aggregates.count(), 13, (row, sums, scratch) -> {
            scratch.clear();
            scratch.addProduct(restriction, row, matrix);
            sums.addProduct(scratch, interpolation);
        });
        SparsePattern coarser = new SparsePattern(
                product.start, product.columns, aggregates.atRoots(pattern.x()), aggregates.atRoots(pattern.y()));
        return coarse(coarser, product.values, kernels)
                .map(coarse -> new Level(pattern, values, interpolation, restriction, coarse));
    }

    private static Optional<Coarse> coarse(SparsePattern pattern, double[] values, IntFunction<DenseKernels> kernels) {
        double[] ones = new double[pattern.size()];
        Arrays.fill(ones, 1);
        if (pattern.size() > COARSEST && new Couplings(pattern, values, ones).skew() <= SKEW) {
            double[] residual = new double[pattern.size()];
            return of(pattern, values, ones, new Aggregates(pattern, values), kernels)
                    .map(level -> new Coarse((b, x) -> level.cycle(b, x, residual), level.kernels()));
        }
        ScaledMatrix matrix;
        try {
            matrix = new ScaledMatrix(pattern, values);
        } catch (ComputationException overflow) {
            return Optional.empty();
        }
        return BlockFactors.of(AssemblyTree.of(pattern), matrix, kernels.apply(pattern.size()), Progress.silent())
                .map(factors -> new Coarse((b, x) -> solve(factors, x, matrix.scale(1, b, x)), factors.kernels()));
    }

    private static void solve(Factors factors, double[] vector, double norm) {
        if (norm > 0) {
            factors.solve(vector, norm);
        }
    }

    String kernels() {
        return coarse.kernels();
    }

    /** Approximates the solution with no sweeps beforehand, which on the finest level cost more than they gain. */
    void precondition(double[] b, double[] x) {
        correct(b, x, b, false);
    }

    private void cycle(double[] b, double[] x, double[] residual) {
        Arrays.fill(x, 0);
        smoother.smooth(b, x);
        Parallel.ranges(b.length, (from, to) -> pattern.addProduct(b, -1, values, x, from, to, residual));
        correct(b, x, residual, true);
    }

    private void correct(double[] b, double[] x, double[] residual, boolean adding) {
        restriction.multiply(residual, coarseB, false);
        coarse.inverse().accept(coarseB, coarseX);
        interpolation.multiply(coarseX, x, adding);
        smoother.smooth(b, x);
    }
}
