package io.subscale.api.result;

/**
 * What leaves the domain through a group of edges in unit time; negative if it enters.
 *
 * @param group the group's name or number
 * @param advective the integral of {@code a.n u}
 * @param diffusive the integral of {@code -n.K grad(u)}, as the discrete equations have it
 */
public record BoundaryFlux(String group, double advective, double diffusive) {
    /** Both parts together. */
    public double total() {
        return advective + diffusive;
    }
}
