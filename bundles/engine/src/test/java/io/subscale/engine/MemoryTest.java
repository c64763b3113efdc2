package io.subscale.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.subscale.api.InputException;
import org.junit.jupiter.api.Test;

class MemoryTest {
    private static double gigabytes(String stabilization) {
        InputException refusal = assertThrows(
                InputException.class,
                () -> Bench.engine().checkMemory(40_000_000_000L, 0, Bench.SUPG.withStabilizations(stabilization)));
        return Double.parseDouble(refusal.reason().replaceAll(".*needs about | GB.*|,", ""));
    }

    @Test
    void aStabilizationThatCouplesNeighboursNeedsAboutTwiceAsMuch() {
        assertEquals(2, gigabytes("cip") / gigabytes("supg"), 0.4);
    }
}
