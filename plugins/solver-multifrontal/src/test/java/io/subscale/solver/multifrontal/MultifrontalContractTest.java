package io.subscale.solver.multifrontal;

import io.subscale.api.solver.LinearSolver;
import io.subscale.testkit.LinearSolverContract;

final class MultifrontalContractTest extends LinearSolverContract {
    @Override
    protected LinearSolver plugin() {
        return new Multifrontal();
    }
}
