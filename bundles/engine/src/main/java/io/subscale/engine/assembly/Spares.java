package io.subscale.engine.assembly;

import io.subscale.library.parallel.Parallel;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** The arrays of matrices that a run has left behind. Using them again spares the heap a matrix of garbage at every step. */
final class Spares {
    private final Deque<double[]> free = new ArrayDeque<>();
    private List<double[]> newest = List.of();

    /** An array of zeros; all are of one length. */
    double[] zeros(int length) {
        double[] spare = free.poll();
        if (spare == null) {
            return new double[length];
        }
        Parallel.ranges(length, (from, to) -> Arrays.fill(spare, from, to, 0));
        return spare;
    }

    /** An array that may hold anything. */
    double[] any(int length) {
        double[] spare = free.poll();
        return spare == null ? new double[length] : spare;
    }

    /** Takes back the matrices of terms that no one has used. */
    void recycle(VolumeTerms terms) {
        free.add(terms.matrix);
        free.add(terms.mass);
    }

    /** Notes the arrays of a new operator. Those of the one before it are free from the next assembly on. */
    void supersede(VolumeTerms terms) {
        free.addAll(newest);
        // A limiter knows a matrix by its array.
        newest = terms.limited ? List.of(terms.mass) : List.of(terms.matrix, terms.mass);
    }
}
