package io.subscale.solver.mtj;

import io.subscale.api.Option;
import io.subscale.api.solver.Analysis;
import io.subscale.api.solver.LinearSolver;
import io.subscale.api.solver.SolverContext;
import io.subscale.api.solver.SparsePattern;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Restarted GMRES with ILU(0). */
@Component
public final class Gmres implements LinearSolver {
    private static final Option<Integer> RESTART = Option.integer(
                    "restart", 50, "Iterations between restarts; each keeps a vector")
            .requiring(restart -> restart >= 1 && restart <= 2000, "a whole number from 1 to 2000");

    @Override
    public String name() {
        return "gmres";
    }

    @Override
    public String description() {
        return "MTJ's restarted GMRES with ILU(0)";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Limits.ITERATIONS, Limits.TOLERANCE, RESTART);
    }

    @Override
    public Analysis analyze(SparsePattern pattern, SolverContext context) {
        return values ->
                Krylov.gmres(pattern, values, context, context.options().get(RESTART));
    }

    @Override
    public long memoryBytes(long unknowns, long entries) {
        return Limits.memoryBytes(unknowns, entries);
    }
}
