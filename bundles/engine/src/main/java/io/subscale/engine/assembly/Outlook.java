package io.subscale.engine.assembly;

import java.util.List;
import java.util.function.IntFunction;

/**
 * Where a run stands among equal steps whose fields are known to its end.
 *
 * @param step the number of the step to be taken
 * @param steps that of the last
 * @param timings how each step is sampled, unless it follows a shock
 * @param medium that of the step before
 * @param history the solutions so far, newest first
 */
public record Outlook(int step, int steps, IntFunction<Timing> timings, Medium medium, List<double[]> history) {}
