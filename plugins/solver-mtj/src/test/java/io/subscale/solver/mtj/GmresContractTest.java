package io.subscale.solver.mtj;

import io.subscale.api.solver.LinearSolver;
import io.subscale.testkit.LinearSolverContract;

final class GmresContractTest extends LinearSolverContract {
    @Override
    protected LinearSolver plugin() {
        return new Gmres();
    }
}
