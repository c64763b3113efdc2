package io.subscale.solver.banded;

import io.subscale.api.solver.LinearSolver;
import io.subscale.testkit.LinearSolverContract;

final class BandedContractTest extends LinearSolverContract {
    @Override
    protected LinearSolver plugin() {
        return new Banded();
    }
}
