package io.subscale.solver.banded;

import io.subscale.api.InputException;
import io.subscale.api.solver.Analysis;
import io.subscale.api.solver.LinearSolver;
import io.subscale.api.solver.SolverContext;
import io.subscale.api.solver.SparsePattern;
import org.osgi.service.component.annotations.Component;

/** LAPACK's banded LU with partial pivoting: N^2 operations on a square mesh, but old, plain and independent. */
@Component
public final class Banded implements LinearSolver {
    private static final long LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    @Override
    public String name() {
        return "banded";
    }

    @Override
    public String description() {
        return "LAPACK's banded LU after Cuthill-McKee ordering, for small meshes and cross-checks";
    }

    @Override
    public Analysis analyze(SparsePattern pattern, SolverContext context) {
        Band band = Band.narrowest(pattern);
        // The rest of the run needs some of the heap too.
        long room = Math.min(LONGEST_ARRAY * Double.BYTES, Runtime.getRuntime().maxMemory() / 3 * 2);
        long bytes = (long) band.storedRows() * pattern.size() * Double.BYTES;
        if (bytes > room) {
            throw new InputException(
                    "method.solver",
                    "the banded solver needs " + (bytes >> 20) + " MB for " + pattern.size()
                            + " unknowns with a half-bandwidth of " + band.halfWidth() + ", and can have "
                            + (room >> 20) + " MB",
                    "Use solver = \"multifrontal\", or a coarser mesh.");
        }
        return values -> new BandedFactorization(pattern, band, values);
    }
}
