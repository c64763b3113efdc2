package io.subscale.solver.petsc;

import io.subscale.api.solver.LinearSolver;
import io.subscale.testkit.LinearSolverContract;
import java.util.Map;
import org.junit.jupiter.api.Tag;

@Tag("external")
final class PetscContractTest extends LinearSolverContract {
    @Override
    protected LinearSolver plugin() {
        return new Petsc();
    }

    @Override
    protected Map<String, ?> options() {
        return Map.of("ranks", 2);
    }
}
