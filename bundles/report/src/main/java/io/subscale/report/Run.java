package io.subscale.report;

import io.subscale.api.result.Solution;

/**
 * One of the solutions that a report shows side by side.
 *
 * @param label what captions and legends call it
 * @param solution its solution
 */
public record Run(String label, Solution solution) {}
