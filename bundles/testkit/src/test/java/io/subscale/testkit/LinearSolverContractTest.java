package io.subscale.testkit;

import io.subscale.api.ComputationException;
import io.subscale.api.solver.Analysis;
import io.subscale.api.solver.LinearSolver;
import io.subscale.api.solver.SolverContext;
import io.subscale.api.solver.SparsePattern;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

final class LinearSolverContractTest extends Faults<LinearSolver> {
    private record Solver(Function<SparsePattern, Analysis> analysis) implements LinearSolver, Named {
        @Override
        public Analysis analyze(SparsePattern pattern, SolverContext context) {
            return analysis.apply(pattern);
        }
    }

    @FunctionalInterface
    private interface Solve {
        void solve(SparsePattern pattern, double[] values, double[] b, double[] x);
    }

    @Override
    PluginContract<LinearSolver> contract(LinearSolver plugin) {
        return new LinearSolverContract() {
            @Override
            protected LinearSolver plugin() {
                return plugin;
            }
        };
    }

    @Override
    List<LinearSolver> sound() {
        return List.of(solver(LinearSolverContractTest::gaussSeidel));
    }

    @Override
    List<Fault<LinearSolver>> faults() {
        AtomicReference<double[]> latest = new AtomicReference<>();
        AtomicInteger calls = new AtomicInteger();
        LinearSolver forgetful = new Solver(pattern -> values -> {
            latest.set(values);
            return (b, x) -> gaussSeidel(pattern, latest.get(), b, x);
        });
        return List.of(
                fault(
                        "solvesUnsymmetricSystems",
                        "by rows",
                        solver((pattern, values, b, x) -> gaussSeidel(pattern, transposed(pattern, values), b, x))),
                fault("solvesTinyAndDisconnectedSystems", "several pieces", solver((pattern, values, b, x) -> {
                    gaussSeidel(pattern, values, b, x);
                    Arrays.fill(x, Math.min(20, x.length), x.length, 0);
                })),
                fault("solvesRightHandSidesOfAnyScale", "relative to |b|", solver((pattern, values, b, x) -> {
                    if (Math.abs(b[0]) > 1e-12) {
                        gaussSeidel(pattern, values, b, x);
                    }
                })),
                fault("solvesRightHandSidesOfAnyScale", "For b = 0", solver((pattern, values, b, x) -> {
                    if (b[0] != 0) {
                        gaussSeidel(pattern, values, b, x);
                    }
                })),
                fault("keepsFactorizationsApart", "its own storage", forgetful),
                fault("leavesItsInputUnchanged", "copies", solver((pattern, values, b, x) -> Arrays.fill(b, 0))),
                fault("refusesASystemWithNoSolution", "ComputationException", solver((pattern, values, b, x) -> {})),
                fault(
                        "isRepeatableOnManyThreads",
                        "no state",
                        solver((pattern, values, b, x) -> Arrays.fill(x, calls.incrementAndGet()))));
    }

    private static LinearSolver solver(Solve solve) {
        return new Solver(pattern -> values -> (b, x) -> solve.solve(pattern, values, b, x));
    }

    private static void gaussSeidel(SparsePattern pattern, double[] values, double[] b, double[] x) {
        Arrays.fill(x, 0);
        for (int step = 0; step < 200 * x.length; step++) {
            int row = step % x.length;
            x[row] += (b[row] - pattern.rowTimes(row, values, x)) / values[pattern.find(row, row)];
            if (!Double.isFinite(x[row])) {
                throw new ComputationException("the matrix is singular", "Fix a value.");
            }
        }
    }

    private static double[] transposed(SparsePattern pattern, double[] values) {
        double[] transposed = new double[values.length];
        for (int row = 0; row < pattern.size(); row++) {
            for (int entry = pattern.rowStart()[row]; entry < pattern.rowStart()[row + 1]; entry++) {
                transposed[pattern.find(pattern.columns()[entry], row)] = values[entry];
            }
        }
        return transposed;
    }
}
