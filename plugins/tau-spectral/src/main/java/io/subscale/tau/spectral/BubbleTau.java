package io.subscale.tau.spectral;

import io.subscale.api.InputException;
import io.subscale.api.tau.Cell;
import io.subscale.api.tau.Tau;
import io.subscale.tau.spectral.mean.BubbleMean;

/** {@code factor B(scale K)} on a triangle and {@code B(K)} on a quadrilateral, limited by the reaction. */
record BubbleTau(BubbleMean mean, double factor, double scale) implements Tau {
    @Override
    public double tau(Cell cell) {
        double tau = cell.cornerCount() == 3 ? factor * mean.of(cell, scale) : mean.of(cell, 1);
        if (Double.isFinite(tau)) {
            return cell.withReaction(tau);
        }
        if (cell.area() == 0) {
            throw new InputException("", "the cell has no area", "Give corners that go round it and are not in line.");
        }
        // With neither velocity nor diffusion the bubble is infinite, and the term that tau multiplies is zero.
        return Double.isNaN(tau) ? tau : 0;
    }
}
