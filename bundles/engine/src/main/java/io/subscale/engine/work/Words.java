package io.subscale.engine.work;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as they appear in messages: six digits, the same in every locale. */
public final class Words {
    private Words() {}

    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(6)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -4 && exponent < 6
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    public static String point(double x, double y) {
        return "(" + number(x) + ", " + number(y) + ")";
    }
}
