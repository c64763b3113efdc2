package io.subscale.solver.mtj;

import io.subscale.api.ComputationException;
import io.subscale.api.solver.Factorization;
import io.subscale.api.solver.SolverContext;
import io.subscale.api.solver.SparsePattern;
import io.subscale.linalg.JavaLapack;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.MatrixSingularException;
import no.uib.cipr.matrix.Vector;
import no.uib.cipr.matrix.sparse.BiCGstab;
import no.uib.cipr.matrix.sparse.CompRowMatrix;
import no.uib.cipr.matrix.sparse.DefaultIterationMonitor;
import no.uib.cipr.matrix.sparse.GMRES;
import no.uib.cipr.matrix.sparse.ILU;
import no.uib.cipr.matrix.sparse.IterativeSolver;
import no.uib.cipr.matrix.sparse.IterativeSolverNotConvergedException;

/**
 * Runs one of MTJ's methods until the true residual is small. MTJ watches a preconditioned or a recurred residual, and
 * BiCGstab can break down, so the method is started again on what is left for as long as iterations remain.
 */
final class Krylov implements Factorization {
    private static final String ADVICE =
            "ILU often fails where advection dominates or streamlines close: use solver = \"multifrontal\"";

    /** A residual of this share of the solution is what rounding leaves in rows of unit size. */
    private static final double ROUNDING = 16 * Math.ulp(1.0);

    /** BiCGstab's residual may rise a long way before it falls. */
    private static final double DIVERGED = 1e10;

    private final String name;
    private final SolverContext context;
    private final CompRowMatrix matrix;
    private final IterativeSolver method;

    private Krylov(
            String name,
            SparsePattern pattern,
            double[] values,
            SolverContext context,
            Function<Vector, IterativeSolver> newMethod) {
        JavaLapack.load();
        this.name = name;
        this.context = context;
        this.matrix = matrixOf(pattern, values);
        this.method = newMethod.apply(new DenseVector(pattern.size()));
        ILU preconditioner = new ILU(new CompRowMatrix(matrix));
        try {
            preconditioner.setMatrix(matrix);
        } catch (RuntimeException zeroPivot) {
            throw new ComputationException(
                    "the incomplete factorization for " + name + " met a zero pivot", ADVICE + ".", zeroPivot);
        }
        method.setPreconditioner(preconditioner);
    }

    static Factorization gmres(SparsePattern pattern, double[] values, SolverContext context, int restart) {
        return new Krylov("gmres", pattern, values, context, template -> new GMRES(template, restart));
    }

    static Factorization biCgStab(SparsePattern pattern, double[] values, SolverContext context) {
        return new Krylov("bicgstab", pattern, values, context, BiCGstab::new);
    }

    @Override
    public void solve(double[] b, double[] x) {
        Vector rightSide = new DenseVector(b, false);
        Vector solution = new DenseVector(x, false);
        double size = rightSide.norm(Vector.Norm.TwoRobust);
        double goal = context.options().get(Limits.TOLERANCE) * size;
        int limit = context.options().get(Limits.ITERATIONS);
        Vector residual = matrix.multAdd(-1, solution, rightSide.copy());
        if (!(residual.norm(Vector.Norm.TwoRobust) < size)) {
            solution.zero();
            residual.set(rightSide);
        }
        int used = 0;
        double left = residual.norm(Vector.Norm.TwoRobust);
        while (!Double.isFinite(left) || left > Math.max(goal, ROUNDING * solution.norm(Vector.Norm.TwoRobust))) {
            if (used >= limit || !(left < DIVERGED * size)) {
                throw notConverged(used, left / size);
            }
            Vector correction = new DenseVector(b.length);
            used += iterate(residual.scale(1 / left), correction, 0.1 * goal / left, used, limit);
            solution.add(left, correction);
            left = matrix.multAdd(-1, solution, residual.set(rightSide)).norm(Vector.Norm.TwoRobust);
        }
    }

    /** Runs the method on a residual of unit length, and returns how many iterations to count for it. */
    private int iterate(Vector residual, Vector correction, double reduction, int used, int limit) {
        // One run gains no more than ten digits, after which MTJ's residual may part from the true one.
        double goal = Math.max(1e-10, reduction);
        DefaultIterationMonitor monitor = new DefaultIterationMonitor(limit - used, goal, goal, DIVERGED) {
            @Override
            public void next() {
                super.next();
                context.progress().report("iterating", Math.min(1, (used + iterations()) / (double) limit));
            }
        };
        method.setIterationMonitor(monitor);
        try {
            method.solve(matrix, residual, correction);
        } catch (IterativeSolverNotConvergedException | MatrixSingularException stopped) {
            // The true residual decides whether to go on.
        }
        return Math.max(1, Math.min(limit - used, monitor.iterations()));
    }

    private ComputationException notConverged(int iterations, double residual) {
        if (!(residual < DIVERGED)) {
            return new ComputationException(
                    name + " did not converge: it diverged after " + iterations + " iterations", ADVICE + ".");
        }
        return new ComputationException(
                String.format(
                        Locale.ROOT,
                        "%s did not converge: the relative residual is %.1e after %d iterations",
                        name,
                        residual,
                        iterations),
                ADVICE + ", or raise method." + name + "." + Limits.ITERATIONS.name() + ".");
    }

    private static CompRowMatrix matrixOf(SparsePattern pattern, double[] values) {
        int[][] columns = new int[pattern.size()][];
        Arrays.setAll(
                columns,
                row -> Arrays.copyOfRange(pattern.columns(), pattern.rowStart()[row], pattern.rowStart()[row + 1]));
        CompRowMatrix matrix = new CompRowMatrix(pattern.size(), pattern.size(), columns);
        System.arraycopy(values, 0, matrix.getData(), 0, values.length);
        return matrix;
    }
}
