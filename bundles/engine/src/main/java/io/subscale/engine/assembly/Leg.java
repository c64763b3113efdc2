package io.subscale.engine.assembly;

import java.util.Arrays;

/** A leg of a run: some steps in a row, and the three or five key steps among them through which a polynomial passes. */
record Leg(int first, int last, boolean fine) {
    /** The keys of the first half, at three, are among those of the whole, at five. */
    int[] keys() {
        int middle = first + length() / 2;
        return fine
                ? new int[] {first, first + (middle - first) / 2, middle, middle + (last - middle) / 2, last}
                : new int[] {first, middle, last};
    }

    int length() {
        return last - first;
    }

    /** Whether at most every second step is a key. */
    boolean pays() {
        return length() >= (fine ? 8 : 4);
    }

    boolean hasKey(int step) {
        return Arrays.binarySearch(keys(), step) >= 0;
    }

    /** Lagrange's weights of the keys, for the value at a step. */
    double[] weights(int step) {
        return weights(step, -1);
    }

    /** The weights of the polynomial's highest term: what the others would miss the middle key by. */
    double[] highestTerm() {
        int middle = keys().length / 2;
        double[] weights = weights(keys()[middle], middle);
        weights[middle] = -1;
        return weights;
    }

    private double[] weights(int step, int leftOut) {
        int[] keys = keys();
        double[] weights = new double[keys.length];
        for (int k = 0; k < keys.length; k++) {
            weights[k] = 1;
            for (int other = 0; other < keys.length; other++) {
                if (other != k && other != leftOut) {
                    weights[k] *= (double) (step - keys[other]) / (keys[k] - keys[other]);
                }
            }
        }
        return weights;
    }
}
