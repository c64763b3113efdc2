package io.subscale.library.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The JDK's parser is correctly rounded, so every bit must agree with it. */
final class DecimalsTest {
    private final Decimals decimals = new Decimals();

    private double parse(String text) {
        double value = decimals.parse(Arrays.copyOf(text.getBytes(StandardCharsets.US_ASCII), text.length() + 16), 0);
        assertEquals(text.length(), decimals.end(), text);
        return value;
    }

    private void assertAsJdk(String text) {
        assertEquals(Double.parseDouble(text), parse(text), text);
    }

    @Property(tries = 100, seed = "1")
    void roundsAnyDigits(@ForAll long seed) {
        Random random = new Random(seed);
        for (int i = 0; i < 500; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(1 + random.nextInt(25), 0, 10).forEach(text::append);
            text.insert(random.nextInt(text.length() + 1), '.');
            assertAsJdk(text + (random.nextBoolean() ? "" : "e" + (random.nextInt(700) - 350)));
        }
    }

    @Property(tries = 100, seed = "2")
    void roundsNextToATie(@ForAll long seed) {
        Random random = new Random(seed);
        for (int i = 0; i < 50; i++) {
            double low = Math.scalb(1 + random.nextDouble(), random.nextInt(160) - 80);
            BigDecimal tie = new BigDecimal(low).add(new BigDecimal(Math.ulp(low) / 2));
            for (int digits : new int[] {16, 17, 18, 19, 20, 0}) {
                assertAsJdk(tie.round(new MathContext(digits)).toString());
            }
        }
    }

    @Test
    void readsTheEdgesOfTheRange() {
        for (String text : ("0 -0.0 +1 1e22 1e23 9007199254740993 9007199254740995 0.99999999999999999 4.9e-324 2e-324 "
                        + "2.2250738585072014e-308 1.7976931348623157e308 1e309 1e-99999999999 0e999 1e-290 "
                        + "999999999999999999e290 0.000000000000000000000000123456789012345678901")
                .split(" ", -1)) {
            assertAsJdk(text);
        }
    }

    @Test
    void readsFortranAndC() {
        assertEquals(1.25e-3, parse("1.25D-03"));
        assertEquals(-125, parse("-.125d+003"));
        assertEquals(0.5e-100, parse("0.5-100"));
        assertEquals(Double.NaN, parse("-nan"));
        assertEquals(Double.NEGATIVE_INFINITY, parse("-Inf"));
    }
}
