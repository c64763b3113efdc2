package io.subscale.tau.spectral.mean;

import io.subscale.api.tau.Cell;

/**
 * B(K), the mean over a cell K of the bubble b that solves {@code a.grad(b) - div(mu grad(b)) = 1} in K and is zero on
 * its edge. The spectral series of Chacón Rebollo, Fernández-García and Gómez-Mármol converges to it.
 */
@FunctionalInterface
public interface BubbleMean {
    /** B(sK), where sK is the cell enlarged {@code scale} times. It is infinite with neither velocity nor diffusion. */
    double of(Cell cell, double scale);

    /** The mean from the shipped tables, on any triangle or convex quadrilateral. */
    static BubbleMean tabulated() {
        return new Tabulated();
    }
}
