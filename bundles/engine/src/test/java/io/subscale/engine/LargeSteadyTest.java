package io.subscale.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.engine.Observer;
import io.subscale.api.problem.Field;
import io.subscale.api.problem.Problem;
import io.subscale.api.result.Solution;
import io.subscale.engine.Bench.Grid;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;

/** A large, resolved steady problem is solved by multigrid, which needs to know how the engine has scaled its rows. */
class LargeSteadyTest {
    @Test
    void iteratingGivesWhatFactoringGives() {
        Problem.Builder problem = Bench.problem(Grid.DISTORTED_MIXED.mesh(390))
                .velocity(Field.of((x, y) -> 0.5 - y), Field.of((x, y) -> x - 0.5))
                .diffusion(Field.of((x, y) -> 0.01 * Math.exp(3 * Math.sin(9 * x) * y)))
                .value("all", (x, y) -> x);
        Set<String> tasks = ConcurrentHashMap.newKeySet();
        Solution iterated = Bench.engine().solve(problem.build(), new Observer() {
            @Override
            public void report(String task, double share) {
                tasks.add(task);
            }
        });
        Solution factored = Bench.engine()
                .solve(problem.method(Bench.SUPG.withOption("multifrontal", "iterate", false))
                        .build());
        assertTrue(tasks.contains("solving") && !tasks.contains("factorizing"), tasks.toString());
        assertArrayEquals(factored.values(), iterated.values(), 1e-8);
    }
}
