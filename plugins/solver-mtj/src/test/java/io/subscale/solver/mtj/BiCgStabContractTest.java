package io.subscale.solver.mtj;

import io.subscale.api.solver.LinearSolver;
import io.subscale.testkit.LinearSolverContract;

final class BiCgStabContractTest extends LinearSolverContract {
    @Override
    protected LinearSolver plugin() {
        return new BiCgStab();
    }
}
