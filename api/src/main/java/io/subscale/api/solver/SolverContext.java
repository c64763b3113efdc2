package io.subscale.api.solver;

import io.subscale.api.Options;
import io.subscale.api.Progress;

/** What a solver is told about a run. */
public final class SolverContext {
    private final Options options;
    private final Progress progress;
    private final int expectedSolves;
    private final boolean changing;

    /** See the accessors. */
    public SolverContext(Options options, Progress progress, int expectedSolves) {
        this(options, progress, expectedSolves, false);
    }

    /** See the accessors. */
    public SolverContext(Options options, Progress progress, int expectedSolves, boolean changing) {
        this.options = options;
        this.progress = progress;
        this.expectedSolves = expectedSolves;
        this.changing = changing;
    }

    /** Default options, no progress reports, one solve. */
    public static SolverContext defaults() {
        return new SolverContext(Options.defaults(), Progress.silent(), 1);
    }

    /** The values of the solver's options. */
    public Options options() {
        return options;
    }

    /** Where to report long work. */
    public Progress progress() {
        return progress;
    }

    /** About how many right-hand sides each factorization will get. It is a hint for speed, not a limit. */
    public int expectedSolves() {
        return expectedSolves;
    }

    /** Whether matrices are expected to come in a series, through {@link Analysis#refactor}. This too is only a hint. */
    public boolean changing() {
        return changing;
    }
}
