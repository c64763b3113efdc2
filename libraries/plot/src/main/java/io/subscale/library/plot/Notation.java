package io.subscale.library.plot;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as people read them, the same in every locale. */
public final class Notation {
    static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    static final String ON_THE_LINE = "0123456789−";

    private Notation() {}

    /** A number to so many significant digits, less its trailing zeros. */
    public static String rounded(double value, int digits) {
        if (Double.isNaN(value)) {
            return "–";
        }
        if (Double.isInfinite(value)) {
            return value > 0 ? "∞" : "−∞";
        }
        return exact(new BigDecimal(value).round(new MathContext(digits)));
    }

    /** A number with exactly so many digits and an exponent, so that a column of them lines up. */
    public static String scientific(double value, int digits) {
        if (value == 0 || !Double.isFinite(value)) {
            return rounded(value, digits);
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
        int exponent = exponent(rounded);
        return plain(rounded.scaleByPowerOfTen(-exponent).setScale(digits - 1)) + "e"
                + plain(BigDecimal.valueOf(exponent));
    }

    /** A number with enough digits to place it in a range that has a length. */
    public static String within(double value, Range range) {
        return rounded(value, Math.max(4, 3 + (int) StrictMath.log10(range.magnitude() / range.length())));
    }

    /** A whole number with its thousands set apart. */
    public static String count(long value) {
        StringBuilder text = new StringBuilder(plain(BigDecimal.valueOf(value)));
        for (int at = text.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** Every digit of a number, with an exponent in place of a long run of zeros. */
    static String exact(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        int exponent = exponent(stripped);
        if (exponent >= -3 && (exponent < 6 || stripped.scale() > -3)) {
            return plain(stripped);
        }
        return plain(stripped.scaleByPowerOfTen(-exponent)) + "e" + plain(BigDecimal.valueOf(exponent));
    }

    static String plain(BigDecimal value) {
        return value.toPlainString().replace('-', '−');
    }

    /** The place of the leading digit: 0 for units, 1 for tens. */
    static int exponent(BigDecimal value) {
        return value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
    }

    static String powerOfTen(int exponent) {
        StringBuilder text = new StringBuilder("10");
        for (char digit : plain(BigDecimal.valueOf(exponent)).toCharArray()) {
            text.append(SUPERSCRIPTS.charAt(ON_THE_LINE.indexOf(digit)));
        }
        return text.toString();
    }
}
