package io.subscale.solver.multifrontal;

import io.subscale.api.Option;
import io.subscale.api.solver.Analysis;
import io.subscale.api.solver.Factorization;
import io.subscale.api.solver.LinearSolver;
import io.subscale.api.solver.SolverContext;
import io.subscale.api.solver.SparsePattern;
import io.subscale.linalg.DenseKernels;
import io.subscale.linalg.KernelChoice;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * A sparse direct solver for any plane mesh: about N^1.5 operations and N log N memory. It iterates instead where that is
 * cheaper, and falls back on its factors.
 */
@Component
public final class Multifrontal implements LinearSolver {
    private static final Option<String> PRECISION = Option.choice(
            "precision",
            List.of("mixed", "double"),
            "mixed tries single-precision factors first; the solution has double accuracy either way");

    private static final Option<Boolean> ITERATE = Option.flag(
            "iterate",
            true,
            "a matrix that is large or changes from step to step is factored only when iterating is dearer");

    /** Below so many unknowns, factoring is too cheap to avoid. */
    private static final int SMALL = 1000;

    /** From so many unknowns on, one factorization repays the loading of fast kernels. */
    private static final int LARGE = 60_000;

    /** From so many unknowns on, multigrid solves a matrix once sooner than factors do. */
    private static final int HUGE = 150_000;

    /** Fast kernels save about as much in so many solves as in one factorization. */
    private static final double SOLVES_PER_FACTORIZATION = 300;

    /** A series of matrices that needs factors at all takes about as long as so many factorizations, or longer. */
    private static final double FACTORIZATIONS_IN_A_SERIES = 10;

    @Override
    public String name() {
        return "multifrontal";
    }

    @Override
    public String description() {
        return "Parallel sparse LU with nested dissection and iterative refinement";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PRECISION, ITERATE);
    }

    @Override
    public Analysis analyze(SparsePattern pattern, SolverContext context) {
        if (context.options().get(ITERATE) && pattern.size() >= SMALL) {
            Thrifty analysis = new Thrifty(pattern, context);
            // Sweeps may solve a whole series, and multigrid a single matrix, with no ordering.
            if (!context.changing() && !analysis.triesMultigrid()) {
                analysis.factoring();
            }
            return analysis;
        }
        return factoring(pattern, context)::apply;
    }

    private static Function<double[], RefinedFactorization> factoring(SparsePattern pattern, SolverContext context) {
        if (context.options().get(PRECISION).equals("double")) {
            AssemblyTree tree = AssemblyTree.of(pattern);
            return values -> RefinedFactorization.pivoted(tree, new ScaledMatrix(pattern, values), context);
        }
        // Chosen first, so that the kernels are compiled while the unknowns are ordered.
        double work = pattern.size()
                * (context.changing()
                        ? FACTORIZATIONS_IN_A_SERIES
                        : 1 + context.expectedSolves() / SOLVES_PER_FACTORIZATION);
        DenseKernels kernels = KernelChoice.choose(work >= LARGE);
        AssemblyTree tree = AssemblyTree.of(pattern);
        return values -> RefinedFactorization.mixed(tree, new ScaledMatrix(pattern, values), kernels, context);
    }

    /** Factors a matrix only when it must. */
    private static final class Thrifty implements Analysis {
        private final SparsePattern pattern;
        private final SolverContext context;
        private @Nullable Function<double[], RefinedFactorization> factoring;
        private @Nullable Sweeps sweeps;

        Thrifty(SparsePattern pattern, SolverContext context) {
            this.pattern = pattern;
            this.context = context;
        }

        synchronized Function<double[], RefinedFactorization> factoring() {
            if (factoring == null) {
                factoring = Multifrontal.factoring(pattern, context);
            }
            return factoring;
        }

        @Override
        public RefinedFactorization factor(double[] values) {
            return factoring().apply(values);
        }

        boolean triesMultigrid() {
            return pattern.size() >= HUGE
                    && context.expectedSolves() == 1
                    && context.options().get(PRECISION).equals("mixed");
        }

        @Override
        public Factorization factor(double[] values, double[] rowScale) {
            Optional<Level> finest = triesMultigrid()
                    ? Level.finest(pattern, values, rowScale, size -> KernelChoice.choose(size >= LARGE))
                    : Optional.empty();
            return finest.isPresent()
                    ? new Multigrid(pattern, values, finest.get(), context.progress(), () -> factor(values))
                    : factor(values);
        }

        @Override
        public Factorization refactor(double[] values, Optional<Factorization> previous) {
            return new Successor(
                    sweeps(),
                    values,
                    this::factor,
                    previous.orElse(null) instanceof Successor earlier ? earlier : null);
        }

        private synchronized Sweeps sweeps() {
            if (sweeps == null) {
                sweeps = new Sweeps(pattern);
            }
            return sweeps;
        }
    }

    @Override
    public long memoryBytes(long unknowns, long entries) {
        // A fit to the factors of grids of linear elements, which have the least fill; then the tree and the vectors.
        double factorEntries = Math.max(10, 6.5 * Math.log((double) unknowns) / Math.log(2) - 35);
        return (long) (unknowns * (Float.BYTES * factorEntries + 80)) + Character.BYTES * entries;
    }
}
