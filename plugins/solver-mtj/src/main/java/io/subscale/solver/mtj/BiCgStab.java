package io.subscale.solver.mtj;

import io.subscale.api.Option;
import io.subscale.api.solver.Analysis;
import io.subscale.api.solver.LinearSolver;
import io.subscale.api.solver.SolverContext;
import io.subscale.api.solver.SparsePattern;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The stabilized biconjugate gradient method with ILU(0). */
@Component
public final class BiCgStab implements LinearSolver {
    @Override
    public String name() {
        return "bicgstab";
    }

    @Override
    public String description() {
        return "MTJ's BiCGstab with ILU(0)";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Limits.ITERATIONS, Limits.TOLERANCE);
    }

    @Override
    public Analysis analyze(SparsePattern pattern, SolverContext context) {
        return values -> Krylov.biCgStab(pattern, values, context);
    }

    @Override
    public long memoryBytes(long unknowns, long entries) {
        return Limits.memoryBytes(unknowns, entries);
    }
}
