package @package@;

import io.subscale.api.solver.LinearSolver;
import io.subscale.testkit.LinearSolverContract;

/** Inherits the checks that every solver must pass. Add {@code @Test} methods for systems that matter to you. */
final class @Class@Test extends LinearSolverContract {
    @Override
    protected LinearSolver plugin() {
        return new @Class@();
    }
}
