package io.subscale.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.ComputationException;
import io.subscale.api.Progress;
import io.subscale.api.solver.Analysis;
import io.subscale.api.solver.Factorization;
import io.subscale.api.solver.LinearSolver;
import io.subscale.api.solver.SolverContext;
import io.subscale.api.solver.SparsePattern;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The contract of a {@link LinearSolver}: it meets the engine's residual of 1e-8 on unsymmetric systems at any scale,
 * its stages can be used again, it leaves its input alone, and it says so when there is no solution.
 */
@ConsumerType
public abstract class LinearSolverContract extends PluginContract<LinearSolver> {
    private static final double ACCEPTED = 1e-8;

    private final SampleSystem grid = new SampleSystem(19, 14, 1);

    /** For subclasses. */
    protected LinearSolverContract() {}

    @Test
    final void solvesUnsymmetricSystems() {
        double[] values = grid.matrix(20);
        try (Factorization factors = analyze(grid).factor(values)) {
            requireSolves(grid, values, factors, grid.vector(1, 1), "The matrix is unsymmetric, and stored by rows.");
        }
    }

    @Test
    final void solvesTinyAndDisconnectedSystems() {
        for (SampleSystem system : List.of(new SampleSystem(1, 1, 1), new SampleSystem(5, 4, 3))) {
            double[] values = system.matrix(1);
            try (Factorization factors = analyze(system).factor(values)) {
                requireSolves(
                        system, values, factors, system.vector(2, 1), "A mesh may be tiny, or in several pieces.");
            }
        }
    }

    @Test
    final void solvesRightHandSidesOfAnyScale() {
        double[] values = grid.matrix(1);
        try (Factorization factors = analyze(grid).factor(values)) {
            for (double scale : new double[] {1, 1e-30, 1e30}) {
                requireSolves(
                        grid,
                        values,
                        factors,
                        grid.vector(3, scale),
                        "One factorization gets many right-hand sides, this one of size " + scale
                                + ": make tolerances relative to |b|.");
            }
            double[] zero = new double[grid.pattern().size()];
            double[] x = grid.vector(4, 1);
            factors.solve(zero.clone(), x);
            assertArrayEquals(zero, x, 0.0, "For b = 0 the solution is exactly 0, whatever the first guess");
        }
    }

    @Test
    final void keepsFactorizationsApart() {
        Analysis analysis = analyze(grid);
        double[] one = grid.matrix(0);
        double[] other = grid.matrix(50);
        String lesson = "Two factorizations of one analysis may be alive at once: give each its own storage.";
        try (Factorization first = analysis.factor(one);
                Factorization second = analysis.factor(other)) {
            requireSolves(grid, one, first, grid.vector(5, 1), lesson);
            requireSolves(grid, other, second, grid.vector(5, 1), lesson);
        }
    }

    @Test
    final void leavesItsInputUnchanged() {
        double[] values = grid.matrix(3);
        double[] b = grid.vector(6, 1);
        Object[] before = copyOfInput(values, b);
        try (Factorization factors = analyze(grid).factor(values)) {
            factors.solve(b, new double[b.length]);
        }
        assertTrue(
                Arrays.deepEquals(before, copyOfInput(values, b)),
                "The pattern, the matrix or b was overwritten. The engine needs them for the residual: work on copies.");
    }

    @Test
    final void refusesASystemWithNoSolution() {
        SampleSystem system = new SampleSystem(4, 3, 1);
        double[] values = system.matrix(1);
        int[] rowStart = system.pattern().rowStart();
        Arrays.fill(values, rowStart[6], rowStart[7], 0);
        double[] b = system.vector(7, 1);
        assertThrows(
                ComputationException.class,
                () -> {
                    try (Factorization factors = analyze(system).factor(values)) {
                        factors.solve(b, new double[b.length]);
                    }
                },
                "A row of the matrix is zero, so there is no solution. Throw ComputationException with advice, from"
                        + " factor or solve");
    }

    @Test
    final void isRepeatableOnManyThreads() throws Exception {
        Analysis analysis = analyze(grid);
        Repeatability.acrossThreads(variant -> {
            double[] x = new double[grid.pattern().size()];
            try (Factorization factors = analysis.factor(grid.matrix(variant))) {
                factors.solve(grid.vector(variant, 1), x);
            }
            return x;
        });
    }

    private Analysis analyze(SampleSystem system) {
        return plugin().analyze(system.pattern(), new SolverContext(checkedOptions(), Progress.silent(), 1));
    }

    private Object[] copyOfInput(double[] values, double[] b) {
        SparsePattern pattern = grid.pattern();
        return new Object[] {
            values.clone(),
            b.clone(),
            pattern.rowStart().clone(),
            pattern.columns().clone(),
            pattern.x().clone(),
            pattern.y().clone()
        };
    }

    private static void requireSolves(
            SampleSystem system, double[] values, Factorization factors, double[] b, String lesson) {
        double[] x = b.clone();
        factors.solve(b.clone(), x);
        double residual = system.residual(values, b, x);
        assertTrue(
                residual <= ACCEPTED,
                "|b - A x| / |b| is " + residual + " with " + b.length + " unknowns; the engine accepts " + ACCEPTED
                        + ". On entry x holds a first guess, not zeros. " + lesson);
    }
}
