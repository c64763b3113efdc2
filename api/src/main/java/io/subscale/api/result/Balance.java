package io.subscale.api.result;

/**
 * Where the transported quantity goes in unit time. For a divergence-free flow
 * {@code source = outflow + decay + storage}.
 *
 * @param source the integral of f
 * @param outflow the net flux through the boundary and into fixed inner edges
 * @param decay the integral of {@code c u}
 * @param storage the rate of change of the integral of u
 * @param turnover the size of the terms before they cancel, by which the imbalance is judged
 */
public record Balance(double source, double outflow, double decay, double storage, double turnover) {
    /** What is unaccounted for: {@code source - outflow - decay - storage}. */
    public double imbalance() {
        return source - outflow - decay - storage;
    }

    /** The size of the imbalance as a share of the turnover. */
    public double relativeImbalance() {
        return turnover == 0 ? 0 : Math.abs(imbalance()) / turnover;
    }
}
