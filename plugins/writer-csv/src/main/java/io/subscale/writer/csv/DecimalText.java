package io.subscale.writer.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A buffer of doubles as short decimals that read back to the same bits. {@link Double#toString} would do, but it is
 * slow on JDK 17 and its digits changed in JDK 19.
 *
 * <p>A number is multiplied by the power of ten that leaves 17 or 18 digits before the point, in twice the working
 * precision. Half the gap to the next double is then between 1.1 and 11.2, so the nearest whole number always reads
 * back, and at most one multiple of 100 does: if there is one, it is every shorter decimal too.
 */
final class DecimalText {
    /** The most characters in a number. */
    static final int LONGEST = 25;

    /** Beyond this binary exponent the power of ten, or its rounding error, is no normal double. */
    private static final int EXTREME = 900;

    private static final int POWERS = 300;
    private static final double LOG10_OF_2 = 0.3010299956639812;

    /** Keeps a decimal clear of the point halfway between doubles, by far more than the error of the product. */
    private static final double CLEARANCE = 1 - 1e-9;

    private final byte[] text;
    private final byte[] digits = new byte[18];
    private final double[] powers = new double[2 * POWERS];
    private final double[] powerErrors = new double[2 * POWERS];
    private int length;

    DecimalText(int capacity) {
        text = new byte[capacity];
    }

    int length() {
        return length;
    }

    void moveTo(OutputStream stream) throws IOException {
        stream.write(text, 0, length);
        length = 0;
    }

    void append(double value, char separator) {
        if (Double.doubleToRawLongBits(value) < 0) {
            put('-');
        }
        double size = Math.abs(value);
        if (size == 0) {
            put('0');
        } else if (Math.abs(Math.getExponent(size)) > EXTREME) {
            BigDecimal rounded = new BigDecimal(size).round(new MathContext(17));
            putDecimal(rounded.unscaledValue().longValueExact(), -rounded.scale());
        } else {
            putShortest(size);
        }
        put(separator);
    }

    private void putShortest(double size) {
        int shift = 16 - (int) Math.floor(Math.getExponent(size) * LOG10_OF_2);
        double power = powerOfTen(shift);
        double product = size * power;
        double remainder = Math.fma(size, power, -product) + size * powerErrors[POWERS + shift];
        double carry = Math.rint(remainder);
        long whole = (long) product + (long) carry;
        double excess = remainder - carry;
        double above = CLEARANCE * Math.ulp(size) * power / 2;
        double below = CLEARANCE * (size - Math.nextDown(size)) * power / 2;
        for (int unit = 100; unit > 1; unit /= 10) {
            long rest = whole % unit;
            double down = rest + excess;
            boolean downReadsBack = down < below;
            boolean upReadsBack = unit - down < above;
            if (downReadsBack || upReadsBack) {
                boolean up = upReadsBack && (!downReadsBack || 2 * down > unit);
                putDecimal(whole - rest + (up ? unit : 0), -shift);
                return;
            }
        }
        putDecimal(whole, -shift);
    }

    private double powerOfTen(int exponent) {
        int at = POWERS + exponent;
        if (powers[at] == 0) {
            BigDecimal exact = BigDecimal.valueOf(1, -exponent);
            powers[at] = exact.doubleValue();
            powerErrors[at] = exact.subtract(new BigDecimal(powers[at])).doubleValue();
        }
        return powers[at];
    }

    /** Puts {@code significand * 10^exponent}. */
    private void putDecimal(long significand, int exponent) {
        int high = (int) (significand / 1_000_000_000);
        int low = (int) (significand % 1_000_000_000);
        for (int at = 8; at >= 0; at--, high /= 10, low /= 10) {
            digits[at] = (byte) ('0' + high % 10);
            digits[at + 9] = (byte) ('0' + low % 10);
        }
        int first = 0;
        while (digits[first] == '0') {
            first++;
        }
        int end = digits.length;
        while (digits[end - 1] == '0') {
            end--;
        }
        int leading = exponent + digits.length - first - 1;
        if (leading < -4 || leading > 15) {
            putDigits(first, end, 1);
            putExponent(leading);
        } else {
            putDigits(first, end, leading + 1);
        }
    }

    /** Puts digits with so many of them before the point, adding zeros at either end as needed. */
    private void putDigits(int first, int end, int beforePoint) {
        int point = first + beforePoint;
        if (beforePoint <= 0) {
            put('0');
        }
        for (int at = first; at < point; at++) {
            put(at < end ? digits[at] : '0');
        }
        if (point < end) {
            put('.');
            for (int at = point; at < first; at++) {
                put('0');
            }
            int from = Math.max(first, point);
            System.arraycopy(digits, from, text, length, end - from);
            length += end - from;
        }
    }

    private void putExponent(int exponent) {
        put('e');
        if (exponent < 0) {
            put('-');
        }
        int size = Math.abs(exponent);
        for (int place = size >= 100 ? 100 : size >= 10 ? 10 : 1; place > 0; place /= 10) {
            put('0' + size / place % 10);
        }
    }

    private void put(int character) {
        text[length++] = (byte) character;
    }
}
