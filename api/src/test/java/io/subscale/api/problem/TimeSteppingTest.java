package io.subscale.api.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.subscale.api.InputException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class TimeSteppingTest {
    @Property(tries = 300, seed = "1")
    void addsNoStepForTheRoundingOfDecimals(
            @ForAll @IntRange(min = 1, max = 1_000_000) int steps,
            @ForAll @IntRange(min = 1, max = 99) int digits,
            @ForAll @IntRange(min = -12, max = 9) int exponent) {
        double step = Double.parseDouble(digits + "e" + exponent);
        double end = Double.parseDouble(steps * digits + "e" + exponent);
        assertEquals(steps, new TimeStepping(end, step, Field.of(0)).steps());
    }

    @ParameterizedTest
    @CsvSource({"1, 0.3, 4", "1, 5, 1", "1.000001, 0.1, 11", "1e-300, 1e300, 1"})
    void shortensAStepThatDoesNotFit(double end, double step, int steps) {
        assertEquals(steps, new TimeStepping(end, step, Field.of(0)).steps());
    }

    @ParameterizedTest
    @CsvSource({
        "0, 1, time.end",
        "NaN, 1, time.end",
        "Infinity, 1, time.end",
        "1, 0, time.step",
        "1, -1, time.step",
        "1, NaN, time.step",
        "1, Infinity, time.step",
        "1, 1e-9, time.step"
    })
    void refusesTimesThatCannotBeRun(double end, double step, String place) {
        assertEquals(
                place,
                assertThrows(InputException.class, () -> new TimeStepping(end, step, Field.of(0)))
                        .place());
    }

    @Test
    void isOfSecondOrderByDefault() {
        assertEquals(TimeStepping.Scheme.BDF2, new TimeStepping(1, 0.1, Field.of(0)).scheme());
    }
}
