package io.subscale.solver.multifrontal;

import io.subscale.api.ComputationException;
import io.subscale.api.Progress;
import io.subscale.api.solver.Factorization;
import io.subscale.linalg.DenseKernels;
import org.jspecify.annotations.Nullable;

/** Refines with the fast factors, and replaces them by the sure ones if that does not converge. */
final class RefinedFactorization implements Factorization {
    private final AssemblyTree tree;
    private final ScaledMatrix matrix;
    private final Progress progress;
    private final Refinement refinement;
    private @Nullable Factors fast;
    private @Nullable Factors sure;

    private RefinedFactorization(AssemblyTree tree, ScaledMatrix matrix, Progress progress, @Nullable Factors fast) {
        this.tree = tree;
        this.matrix = matrix;
        this.progress = progress;
        this.refinement = new Refinement(matrix);
        this.fast = fast;
        this.sure = fast == null ? new PivotedFactors(tree, matrix, progress) : null;
    }

    static RefinedFactorization mixed(AssemblyTree tree, ScaledMatrix matrix, DenseKernels kernels, Progress progress) {
        return new RefinedFactorization(
                tree,
                matrix,
                progress,
                BlockFactors.of(tree, matrix, kernels, progress).orElse(null));
    }

    static RefinedFactorization pivoted(AssemblyTree tree, ScaledMatrix matrix, Progress progress) {
        return new RefinedFactorization(tree, matrix, progress, null);
    }

    @Override
    public void solve(double[] b, double[] x) {
        if (fast != null && refinement.solve(fast, b, x)) {
            return;
        }
        requireFinite(b);
        // Dropped first, so that both are never in memory at once.
        fast = null;
        if (!refinement.solve(sure(), b, x)) {
            throw ScaledMatrix.singular("");
        }
    }

    @Override
    public String blas() {
        return (fast != null ? fast : sure()).kernels();
    }

    /** Whether single precision has sufficed so far. */
    boolean isFast() {
        return fast != null;
    }

    private Factors sure() {
        if (sure == null) {
            sure = new PivotedFactors(tree, matrix, progress);
        }
        return sure;
    }

    private static void requireFinite(double[] b) {
        for (double value : b) {
            if (!Double.isFinite(value)) {
                throw new ComputationException(
                        "the right-hand side has an entry that is not finite",
                        "Check the source, the boundary data and their units.");
            }
        }
    }
}
