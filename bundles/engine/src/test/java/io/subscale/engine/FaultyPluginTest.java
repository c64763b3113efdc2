package io.subscale.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.ComputationException;
import io.subscale.api.InputException;
import io.subscale.api.problem.Problem;
import io.subscale.api.solver.Analysis;
import io.subscale.api.solver.LinearSolver;
import io.subscale.api.solver.SolverContext;
import io.subscale.api.solver.SparsePattern;
import io.subscale.api.tau.Cell;
import io.subscale.api.tau.Size;
import io.subscale.api.tau.Tau;
import io.subscale.api.tau.TauContext;
import io.subscale.api.tau.TauProvider;
import io.subscale.engine.Bench.Grid;
import io.subscale.solver.multifrontal.Multifrontal;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine believes no plugin, and says which one is at fault. */
class FaultyPluginTest {
    private record Mine(Function<TauContext, Tau> recipe) implements TauProvider {
        @Override
        public String name() {
            return "mine";
        }

        @Override
        public String description() {
            return "A test's tau";
        }

        @Override
        public double tau(Cell cell) {
            throw new AssertionError("the prepared function is the one to call");
        }

        @Override
        public Tau prepare(TauContext context) {
            return recipe.apply(context);
        }
    }

    /** Outranks the real solver, and spoils its answer. */
    private record Sloppy(double factor) implements LinearSolver {
        @Override
        public String name() {
            return "multifrontal";
        }

        @Override
        public String description() {
            return "A test's solver";
        }

        @Override
        public Analysis analyze(SparsePattern pattern, SolverContext context) {
            return values -> (b, x) -> {
                new Multifrontal().analyze(pattern, context).factor(values).solve(b, x);
                x[x.length / 2] *= factor;
            };
        }
    }

    private static Problem.Builder problem(String tau) {
        return Problem.on(Grid.TRIANGLES.mesh(6))
                .velocity(1, 2)
                .diffusion(0.01)
                .source(1)
                .value("all", 0)
                .method(Bench.SUPG.withTau(tau));
    }

    private static void assertMentions(RuntimeException failure, String... words) {
        for (String word : words) {
            assertTrue(failure.getMessage().contains(word), failure.getMessage());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, -1, Double.POSITIVE_INFINITY})
    void aTauOutOfRange(double value) {
        Mine mine = new Mine(context -> cell -> cell.index() == 7 ? value : 0);
        assertMentions(
                assertThrows(ComputationException.class, () -> Bench.solve(problem("mine"), mine)),
                "tau \"mine\"",
                "returned",
                "velocity (1, 2)");
    }

    @Test
    void aTauThatThrows() {
        Mine mine = new Mine(context -> cell -> {
            throw new NoClassDefFoundError("Helper");
        });
        assertMentions(
                assertThrows(ComputationException.class, () -> Bench.solve(problem("mine"), mine)),
                "tau \"mine\"",
                "Helper");
    }

    @Test
    void aTauThatUsesItselfOrAMissingOne() {
        assertMentions(
                assertThrows(
                        InputException.class,
                        () -> Bench.solve(problem("mine"), new Mine(context -> context.provider("mine")))),
                "mine -> mine");
        assertMentions(
                assertThrows(
                        InputException.class,
                        () -> Bench.solve(problem("mine"), new Mine(context -> context.provider("gone")))),
                "\"gone\", which tau \"mine\" uses");
    }

    @Test
    void aBorrowedTauKeepsItsOwnSize() {
        assertEquals(
                Bench.solve(problem("generalized-1d")).max(),
                Bench.solve(problem("mine"), new Mine(context -> context.provider("generalized-1d")))
                        .max());
        assertEquals(
                Bench.solve(problem("codina").method(Bench.SUPG.withTau("codina", Size.AREA)))
                        .max(),
                Bench.solve(problem("mine"), new Mine(context -> context.provider("codina", Size.AREA)))
                        .max());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.00001, Double.NaN, 1e30})
    void aSolverWhoseAnswerIsWrong(double factor) {
        assertMentions(
                assertThrows(ComputationException.class, () -> Bench.solve(problem("codina"), new Sloppy(factor))),
                "did not converge",
                "residual");
    }
}
