package io.subscale.solver.multifrontal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Anderson acceleration of refinement, which on a linear problem amounts to GMRES preconditioned from the left. It
 * removes the few smooth modes that single precision gets wrong in an ill-conditioned matrix. Unlike a method that
 * minimizes the residual, it is not distracted by the rough rounding errors of the corrections.
 */
final class Acceleration {
    /** Orthonormal differences of corrections, and the same combinations of the differences of iterates. */
    private final List<double[]> corrections = new ArrayList<>();

    private final List<double[]> iterates = new ArrayList<>();
    private double @Nullable [] lastCorrection;
    private double @Nullable [] lastIterate;

    /** Improves an iterate, to which a correction has just been added. */
    void improve(double[] iterate, double[] correction) {
        if (lastCorrection != null && lastIterate != null) {
            Vectors.add(-1, correction, lastCorrection);
            Vectors.add(-1, iterate, lastIterate);
            extend(lastCorrection, lastIterate);
        }
        lastCorrection = correction.clone();
        lastIterate = iterate.clone();
        for (int k = 0; k < corrections.size(); k++) {
            Vectors.add(-Vectors.dot(corrections.get(k), correction), iterates.get(k), iterate);
        }
    }

    private void extend(double[] correction, double[] iterate) {
        for (int k = 0; k < corrections.size(); k++) {
            double overlap = Vectors.dot(corrections.get(k), correction);
            Vectors.add(-overlap, corrections.get(k), correction);
            Vectors.add(-overlap, iterates.get(k), iterate);
        }
        double norm = Vectors.norm(correction);
        if (norm > 0) {
            Vectors.scale(1 / norm, correction);
            Vectors.scale(1 / norm, iterate);
            corrections.add(correction);
            iterates.add(iterate);
        }
    }
}
