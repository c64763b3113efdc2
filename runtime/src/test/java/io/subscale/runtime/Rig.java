package io.subscale.runtime;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.mesh.Rectangle;
import io.subscale.api.problem.Method;
import io.subscale.api.problem.Problem;
import io.subscale.api.result.PluginInfo;
import io.subscale.api.result.Solution;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;

/** Subscale in real Felix, watching a folder. */
final class Rig implements AutoCloseable {
    /** Far beyond any wait on a sound host; it only ends a test that would hang. */
    private static final long PATIENCE_NANOSECONDS = 60_000_000_000L;

    final List<String> warnings = new CopyOnWriteArrayList<>();
    final Subscale subscale;

    Rig(Path folder) {
        subscale = Subscale.builder().plugins(folder).onWarning(warnings::add).start();
    }

    Problem.Builder problem(String tau) {
        return Problem.on(subscale.mesh(new Rectangle(0, 0, 1, 1, 8, 8, Rectangle.Cells.FALLING)))
                .velocity(1, 0.5)
                .diffusion(0.01)
                .source(1)
                .value("all", 0)
                .method(Method.defaults().withTau(tau));
    }

    Solution solve(String tau) {
        return subscale.solve(problem(tau).build());
    }

    Optional<PluginInfo> tau(String name) {
        return subscale.plugins().stream()
                .filter(plugin -> plugin.kind().equals("tau") && plugin.name().equals(name))
                .findFirst();
    }

    void awaitValue(String tau, double value) throws InterruptedException {
        await(tau + " = " + value, () -> tau(tau).isPresent() && solve(tau).tau(0) == value);
    }

    void await(String what, BooleanSupplier condition) throws InterruptedException {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() - start < PATIENCE_NANOSECONDS, () -> "never came: " + what + " " + warnings);
            Thread.sleep(1);
        }
    }

    @Override
    public void close() {
        subscale.close();
    }
}
