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

    /** The contract asks for the same bits, which MUMPS gives only on one rank and with a sequential ordering. */
    @Override
    protected Map<String, ?> options() {
        return Map.of("ranks", 1, "options", "-mat_mumps_icntl_7 0");
    }
}
