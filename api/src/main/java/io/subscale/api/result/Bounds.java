package io.subscale.api.result;

/**
 * The range to which the maximum principle holds the true solution, and how far the computed one leaves it.
 *
 * @param lower the lower bound; minus infinity if the data imply none
 * @param upper the upper bound; infinite if the data imply none
 * @param undershoot how far the least value is below {@code lower}, or 0
 * @param overshoot how far the greatest value is above {@code upper}, or 0
 */
public record Bounds(double lower, double upper, double undershoot, double overshoot) {}
