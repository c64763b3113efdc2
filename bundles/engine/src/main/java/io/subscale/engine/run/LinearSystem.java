package io.subscale.engine.run;

import io.subscale.api.ComputationException;
import io.subscale.api.InputException;
import io.subscale.api.solver.Analysis;
import io.subscale.api.solver.Factorization;
import io.subscale.api.solver.LinearSolver;
import io.subscale.api.solver.SparsePattern;
import io.subscale.engine.assembly.Span;
import io.subscale.engine.plugin.Installed;
import io.subscale.engine.work.Ledger;
import io.subscale.engine.work.Words;
import io.subscale.library.parallel.Parallel;
import java.util.Optional;

/**
 * A factored matrix with its fixed nodes. Rows and right-hand sides are scaled by powers of two, which costs no digits
 * and hides the user's units from the solver. No solver is believed: every answer's residual is computed here.
 */
final class LinearSystem implements AutoCloseable {
    private static final double TOLERANCE = 1e-8;

    /** On fine or ill-conditioned problems rounding alone, {@code eps |A| |x|}, can exceed the tolerance. */
    private static final double ROUNDING = 1e-14;

    /** But past this residual the solution is rounding error however it was found. */
    private static final double HOPELESS = 1e-5;

    private final SparsePattern pattern;
    private final int[] fixedNodes;
    private final double[] matrix;
    private final double[] rowScale;
    private final FixedRows fixedRows;
    private final Installed<LinearSolver> solver;
    private final Factorization factorization;
    private final Ledger ledger;
    private final double[] b;
    private double worstResidual;

    private boolean counted;

    /** How an analysis is asked for a factorization. */
    @FunctionalInterface
    interface Factoring {
        Factorization apply(Analysis analysis, double[] values, double[] rowScale);
    }

    /** Takes over the matrix, which it changes, and the vectors of a system that it replaces. */
    LinearSystem(
            SparsePattern pattern,
            int[] fixedNodes,
            double[] matrix,
            Ordering ordering,
            Ledger ledger,
            Optional<LinearSystem> replaced,
            Factoring factoring) {
        this.pattern = pattern;
        this.fixedNodes = fixedNodes;
        this.matrix = matrix;
        this.ledger = ledger;
        solver = ordering.solver();
        rowScale = replaced.map(system -> system.rowScale).orElseGet(() -> new double[pattern.size()]);
        b = replaced.map(system -> system.b).orElseGet(() -> new double[pattern.size()]);
        fixedRows = ledger.time("assembly", this::constrain);
        Analysis analysis = ledger.time("analysis", ordering::await);
        factorization =
                ledger.time("factorization", () -> solver.call(() -> factoring.apply(analysis, matrix, rowScale)));
        count();
    }

    private void count() {
        if (!counted && solver.call(factorization::isFactored)) {
            counted = true;
            ledger.count("factorizations");
        }
    }

    Factorization factorization() {
        return factorization;
    }

    private FixedRows constrain() {
        FixedRows taken = new FixedRows(pattern, fixedNodes, matrix);
        Parallel.ranges(pattern.size(), this::equilibrate);
        return taken;
    }

    private void equilibrate(int from, int to) {
        int[] start = pattern.rowStart();
        for (int row = from; row < to; row++) {
            int first = start[row];
            int end = start[row + 1];
            // As in a product with the matrix, the seven entries that most rows have are spared a loop.
            int rest = end - first >= 7 ? first + 7 : first;
            int high = rest == first
                    ? 0
                    : Math.max(
                            Math.max(
                                    Math.max(high(first), high(first + 1)), Math.max(high(first + 2), high(first + 3))),
                            Math.max(Math.max(high(first + 4), high(first + 5)), high(first + 6)));
            for (int entry = rest; entry < end; entry++) {
                high = Math.max(high, high(entry));
            }
            double largest = Double.longBitsToDouble((long) high << Integer.SIZE);
            if (high == 0 || !(largest <= Double.MAX_VALUE)) {
                throw unusableRow(row, high == 0);
            }
            double scale = inversePowerOfTwo(largest);
            rowScale[row] = scale;
            if (rest > first) {
                matrix[first] *= scale;
                matrix[first + 1] *= scale;
                matrix[first + 2] *= scale;
                matrix[first + 3] *= scale;
                matrix[first + 4] *= scale;
                matrix[first + 5] *= scale;
                matrix[first + 6] *= scale;
            }
            for (int entry = rest; entry < end; entry++) {
                matrix[entry] *= scale;
            }
        }
    }

    /** Magnitudes, with infinity and NaN above them all, are in the order of their leading bits, which compare without a branch. */
    private int high(int entry) {
        return (int) (Double.doubleToRawLongBits(matrix[entry]) >>> Integer.SIZE) & Integer.MAX_VALUE;
    }

    private static double inversePowerOfTwo(double size) {
        long exponent = Math.max(Double.MIN_EXPONENT, -Math.getExponent(size));
        return Double.longBitsToDouble((exponent + Double.MAX_EXPONENT) << 52);
    }

    private RuntimeException unusableRow(int row, boolean empty) {
        String place = Words.point(pattern.x()[row], pattern.y()[row]);
        return empty
                ? new InputException(
                        "equation",
                        "the problem has no unique solution: there is no velocity, diffusion or reaction at " + place,
                        "Give one of them there.")
                : overflow("the equation at " + place);
    }

    private static ComputationException overflow(String what) {
        return new ComputationException(
                what + " overflows the range of numbers", "Check the sizes of the coefficients, or change the units.");
    }

    /**
     * Solves for a right-hand side.
     *
     * @param fixedValues the value of each fixed node
     * @param guess where an iterative solver starts; empty for zero
     */
    double[] solve(double[] rhs, double[] fixedValues, double[] guess) {
        ledger.count("solves");
        return ledger.time("solve", () -> {
            double[] x = new double[b.length];
            double largest = prepare(rhs, fixedValues);
            if (largest > 0) {
                solveScaled(guess, inversePowerOfTwo(largest), x);
            }
            for (int index = 0; index < fixedNodes.length; index++) {
                x[fixedNodes[index]] = fixedValues[index];
            }
            return x;
        });
    }

    /** Fills in b, and returns its largest magnitude. */
    private double prepare(double[] rhs, double[] fixedValues) {
        System.arraycopy(rhs, 0, b, 0, b.length);
        fixedRows.lift(fixedValues, b);
        double largest = Span.of(Parallel.measure(b.length, (from, to) -> {
                    double most = 0;
                    double sum = 0;
                    for (int row = from; row < to; row++) {
                        b[row] *= rowScale[row];
                        double size = Math.abs(b[row]);
                        most = size > most ? size : most;
                        sum += size;
                    }
                    return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : most;
                }))
                .high();
        if (largest > Double.MAX_VALUE) {
            throw overflow("the right-hand side");
        }
        return largest;
    }

    private void solveScaled(double[] guess, double scale, double[] x) {
        double squares = Parallel.sum(b.length, (from, to) -> scale(b, scale, b, from, to));
        Parallel.ranges(guess.length, (from, to) -> scale(guess, scale, x, from, to));
        for (int node : fixedNodes) {
            x[node] = 0;
        }
        solver.call(() -> {
            factorization.solve(b, x);
            return x;
        });
        count();
        check(x, Math.sqrt(squares));
        double size = Math.sqrt(Parallel.sum(x.length, (from, to) -> scale(x, 1 / scale, x, from, to)));
        if (!(size <= Double.MAX_VALUE)
                && !Double.isFinite(Span.of(x).high() - Span.of(x).low())) {
            throw overflow("the solution");
        }
    }

    /** Scales a range of a vector into another, and returns the sum of the results' squares. */
    private static double scale(double[] vector, double factor, double[] into, int from, int to) {
        double squares = 0;
        for (int i = from; i < to; i++) {
            into[i] = vector[i] * factor;
            squares += into[i] * into[i];
        }
        return squares;
    }

    /** It leaves the residual in b. */
    private void check(double[] x, double rhsNorm) {
        double residual =
                Math.sqrt(Parallel.sum(b.length, (from, to) -> pattern.addProduct(b, -1, matrix, x, from, to, b)));
        double relative = residual / rhsNorm;
        if (!(relative <= TOLERANCE)
                && !(relative <= HOPELESS && residual <= ROUNDING * Math.sqrt(scale(x, 1, x, 0, x.length)))) {
            throw new ComputationException(
                    solver.describe() + " did not converge: its answer has a relative residual of "
                            + Words.number(relative) + ", and at most " + Words.number(TOLERANCE) + " is accepted",
                    "Use solver = \"multifrontal\" or a tighter tolerance. If that fails too the problem is nearly"
                            + " singular: give it a value where the flow enters, more diffusion, or a tau other than"
                            + " \"none\".");
        }
        worstResidual = Math.max(worstResidual, relative);
    }

    FixedRows fixedRows() {
        return fixedRows;
    }

    double worstResidual() {
        return worstResidual;
    }

    String blas() {
        return solver.call(factorization::blas);
    }

    @Override
    public void close() {
        solver.call(() -> {
            factorization.close();
            return factorization;
        });
    }
}
