package io.subscale.engine.resolution;

import io.subscale.engine.resolution.Details.Miss;
import io.subscale.engine.work.Words;
import java.util.Optional;

/** Adds up what is missed in cells or on edges. */
final class Tally {
    private double sum;
    private double largest;
    private int worst;

    void add(int piece, double missed) {
        sum += missed;
        if (Math.abs(missed) > largest) {
            largest = Math.abs(missed);
            worst = piece;
        }
    }

    boolean isEmpty() {
        return largest == 0;
    }

    /** Where most is missed. */
    int worst() {
        return worst;
    }

    /** Misses that cancel are still wrong where they are. */
    Optional<Miss> miss(double seen, double tolerance, double x, double y) {
        double size = Math.max(Math.abs(sum), largest / 10);
        return size > tolerance * seen
                ? Optional.of(new Miss(sum, size / Math.max(seen, Math.abs(seen + sum)), Words.point(x, y)))
                : Optional.empty();
    }
}
