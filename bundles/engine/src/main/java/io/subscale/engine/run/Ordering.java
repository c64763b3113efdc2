package io.subscale.engine.run;

import io.subscale.api.CancelledException;
import io.subscale.api.ComputationException;
import io.subscale.api.Options;
import io.subscale.api.Progress;
import io.subscale.api.solver.Analysis;
import io.subscale.api.solver.LinearSolver;
import io.subscale.api.solver.SolverContext;
import io.subscale.api.solver.SparsePattern;
import io.subscale.engine.plugin.Installed;
import io.subscale.engine.space.Layout;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** A solver's analysis of a layout. It runs on a thread of its own while the matrix is assembled. */
final class Ordering {
    private final Installed<LinearSolver> solver;
    private final FutureTask<Analysis> analysis;

    /** The analysis outlives its first run, and reports to the latest. */
    private volatile Progress listener = Progress.silent();

    Ordering(Layout layout, Installed<LinearSolver> solver, Options options, int expectedSolves, boolean changing) {
        this.solver = solver;
        SolverContext context =
                new SolverContext(options, (task, share) -> listener.report(task, share), expectedSolves, changing);
        analysis = new FutureTask<>(() -> {
            SparsePattern pattern = layout.pattern();
            return solver.call(() -> solver.plugin().analyze(pattern, context));
        });
        Thread thread = new Thread(analysis, "subscale-analysis");
        thread.setDaemon(true);
        thread.start();
    }

    Installed<LinearSolver> solver() {
        return solver;
    }

    void reportTo(Progress progress) {
        listener = progress;
    }

    Analysis await() {
        try {
            return analysis.get();
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw interrupted();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        }
    }

    static ComputationException interrupted() {
        return new CancelledException();
    }
}
