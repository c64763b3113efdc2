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
        return Parallel.sum(first.length, (from, to) -> dot(first, second, from, to));
    }

    /** Two sums, since each addition waits for the one before it. */
    static double dot(double[] first, double[] second, int from, int to) {
        double even = (to - from) % 2 == 0 ? 0 : first[to - 1] * second[to - 1];
        double odd = 0;
        for (int i = from; i < to - 1; i += 2) {
            even += first[i] * second[i];
            odd += first[i + 1] * second[i + 1];
        }
        return even + odd;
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
