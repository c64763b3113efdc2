package io.subscale.solver.multifrontal;

import io.subscale.library.parallel.Parallel;

/** Parallel loops over long vectors. The pieces are fixed and summed in order, so threads change no bit. */
final class Vectors {
    private Vectors() {}

    static double largest(int length, Parallel.Measure measure) {
        double largest = 0;
        for (double part : Parallel.measure(length, measure)) {
            largest = Math.max(largest, part);
        }
        return largest;
    }

    static double dot(double[] first, double[] second) {
        return Parallel.sum(first.length, (from, to) -> {
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += first[i] * second[i];
            }
            return sum;
        });
    }

    static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    /** Adds a multiple of one vector to another, and returns the norm of the result. */
    static double add(double factor, double[] source, double[] target) {
        return Math.sqrt(Parallel.sum(source.length, (from, to) -> {
            double squares = 0;
            for (int i = from; i < to; i++) {
                target[i] += factor * source[i];
                squares += target[i] * target[i];
            }
            return squares;
        }));
    }

    static void scale(double factor, double[] vector) {
        Parallel.ranges(factor == 1 ? 0 : vector.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                vector[i] *= factor;
            }
        });
    }
}
