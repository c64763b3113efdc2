package io.subscale.solver.multifrontal;

import io.subscale.linalg.Parallel;

/** Parallel loops over long vectors. The pieces are fixed and summed in order, so threads change no bit. */
final class Vectors {
    private static final int PIECE = 1 << 14;

    /** Work on the indices of a range. */
    interface Measure {
        double of(int from, int to);
    }

    private Vectors() {}

    static double sum(int length, Measure measure) {
        double sum = 0;
        for (double part : parts(length, measure)) {
            sum += part;
        }
        return sum;
    }

    static double largest(int length, Measure measure) {
        double largest = 0;
        for (double part : parts(length, measure)) {
            largest = Math.max(largest, part);
        }
        return largest;
    }

    static double dot(double[] first, double[] second) {
        return sum(first.length, (from, to) -> {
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
        return Math.sqrt(sum(source.length, (from, to) -> {
            double squares = 0;
            for (int i = from; i < to; i++) {
                target[i] += factor * source[i];
                squares += target[i] * target[i];
            }
            return squares;
        }));
    }

    static void scale(double factor, double[] vector) {
        for (int i = 0; factor != 1 && i < vector.length; i++) {
            vector[i] *= factor;
        }
    }

    private static double[] parts(int length, Measure measure) {
        double[] parts = new double[(length + PIECE - 1) / PIECE];
        Parallel.forEach(
                parts.length, piece -> parts[piece] = measure.of(piece * PIECE, Math.min(length, (piece + 1) * PIECE)));
        return parts;
    }
}
