package io.subscale.writer.csv;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class DecimalTextTest {
    private final DecimalText text = new DecimalText(DecimalText.LONGEST + 1);

    @ParameterizedTest
    @CsvSource({
        "0",
        "-0",
        "1",
        "-2.5",
        "0.1",
        "0.30000000000000004",
        "100",
        "0.0001",
        "1e-5",
        "1234567.891",
        "1000000000000000",
        "1e16",
        "1.5e-100",
        "-1.7976931348623157e308"
    })
    void writesWhatAPersonWould(String expected) throws IOException {
        assertEquals(expected, written(Double.parseDouble(expected)));
    }

    @Property(seed = "3", tries = 100)
    void anyDoubleReadsBack(@ForAll long seed) throws IOException {
        for (long bits : new Random(seed).longs(1000).toArray()) {
            double value = Double.longBitsToDouble(bits);
            if (Double.isFinite(value)) {
                assertEquals(value, Double.parseDouble(written(value)));
            }
        }
    }

    @Test
    void powersOfTwoAndTenAndTheirNeighboursReadBack() throws IOException {
        for (int exponent = -1074; exponent <= 1023; exponent++) {
            for (double power : List.of(Math.scalb(1.0, exponent), Double.parseDouble("1e" + exponent * 3 / 10))) {
                for (double value : List.of(Math.nextDown(power), power, Math.nextUp(power))) {
                    assertEquals(value, Double.parseDouble(written(value)));
                }
            }
        }
    }

    @Property(seed = "4", tries = 2000)
    void aShortDecimalKeepsItsDigits(@ForAll long seed, @ForAll @IntRange(min = 1, max = 15) int digits)
            throws IOException {
        Random random = new Random(seed);
        BigDecimal typed = new BigDecimal(Math.pow(10, random.nextDouble(-200, 15)), new MathContext(digits));
        assertEquals(typed.stripTrailingZeros(), new BigDecimal(written(typed.doubleValue())).stripTrailingZeros());
    }

    private String written(double value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        text.append(value, '\n');
        text.moveTo(bytes);
        return bytes.toString(StandardCharsets.US_ASCII).strip();
    }
}
