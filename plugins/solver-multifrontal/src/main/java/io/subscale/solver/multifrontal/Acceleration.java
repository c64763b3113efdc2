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
            add(-1, correction, lastCorrection);
            add(-1, iterate, lastIterate);
            extend(lastCorrection, lastIterate);
        }
        lastCorrection = correction.clone();
        lastIterate = iterate.clone();
        for (int k = 0; k < corrections.size(); k++) {
            add(-dot(corrections.get(k), correction), iterates.get(k), iterate);
        }
    }

    private void extend(double[] correction, double[] iterate) {
        for (int k = 0; k < corrections.size(); k++) {
            double overlap = dot(corrections.get(k), correction);
            add(-overlap, corrections.get(k), correction);
            add(-overlap, iterates.get(k), iterate);
        }
        double norm = Math.sqrt(dot(correction, correction));
        if (norm > 0) {
            for (int i = 0; i < correction.length; i++) {
                correction[i] /= norm;
                iterate[i] /= norm;
            }
            corrections.add(correction);
            iterates.add(iterate);
        }
    }

    static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    static void add(double factor, double[] source, double[] target) {
        for (int i = 0; i < source.length; i++) {
            target[i] += factor * source[i];
        }
    }
}
