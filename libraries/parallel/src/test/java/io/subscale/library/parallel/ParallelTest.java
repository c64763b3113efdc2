package io.subscale.library.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;

class ParallelTest {
    @Test
    void nestedLoopsRunEveryStepOnce() {
        AtomicIntegerArray visits = new AtomicIntegerArray(40 * 40);
        Parallel.parts(40, outer -> Parallel.parts(outer, inner -> visits.incrementAndGet(40 * outer + inner)));
        for (int at = 0; at < visits.length(); at++) {
            assertEquals(at % 40 < at / 40 ? 1 : 0, visits.get(at));
        }
    }

    @Test
    void theCallerGetsTheFailureItself() {
        OutOfMemoryError failure = new OutOfMemoryError();
        assertSame(
                failure,
                assertThrows(
                        Error.class,
                        () -> Parallel.parts(100, step -> {
                            if (step == 57) {
                                throw failure;
                            }
                        })));
    }
}
