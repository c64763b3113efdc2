package io.subscale.casefile.expression;

/** The functions that {@link Math} lacks, computes slowly, or lets swallow a NaN. */
final class Functions {
    /** Between these lengths the squares of the legs neither overflow nor lose digits that matter. */
    private static final double SHORTEST_PLAIN = 0x1p-480;

    private static final double LONGEST_PLAIN = 0x1p+480;

    /** From here on {@code sqrt(x^2 + 1)} rounds to x. */
    private static final double LARGE = 0x1p+28;

    private static final double LOG_OF_TWO = 0.6931471805599453;

    private Functions() {}

    static double less(double a, double b) {
        return a < b ? 1 : a >= b ? 0 : Double.NaN;
    }

    static double equal(double a, double b) {
        return a == b ? 1 : a < b || a > b ? 0 : Double.NaN;
    }

    static double choose(double test, double yes, double no) {
        return test == 0 ? no : Double.isNaN(test) ? test : yes;
    }

    static double hypot(double a, double b) {
        double plain = Math.sqrt(a * a + b * b);
        return isPlainLength(plain) || Double.isNaN(plain) ? plain : Math.hypot(a, b);
    }

    static boolean isPlainLength(double length) {
        return length > SHORTEST_PLAIN && length < LONGEST_PLAIN;
    }

    /** Halves go away from zero, as on paper. */
    static double round(double x) {
        double even = Math.rint(x);
        return Math.abs(x - even) == 0.5 ? x + Math.copySign(0.5, x) : even;
    }

    /** The remainder with the sign of the divisor, so that a periodic function goes on across zero. */
    static double modulo(double a, double b) {
        double remainder = a % b;
        return remainder != 0 && (remainder < 0) != (b < 0) ? remainder + b : remainder;
    }

    /** {@link Math#tanh} is a call into C on Java 17, where {@link Math#exp} is compiled in place. */
    static double tanh(double x) {
        if (Math.abs(x) < 1) {
            return x / (1 + x * x * lambert(x * x));
        }
        return Math.copySign(1 - 2 / (Math.exp(2 * Math.abs(x)) + 1), x);
    }

    /** {@code coth(x) - 1/x}, with no cancellation near 0. */
    static double langevin(double x) {
        return Math.abs(x) < 1 ? x * lambert(x * x) : 1 / tanh(x) - 1 / x;
    }

    /** Lambert's continued fraction {@code 1 / (3 + s / (5 + s / (7 + ...)))}, good to rounding for s up to 1. */
    private static double lambert(double s) {
        double numerator = 21;
        double denominator = 1;
        for (int level = 19; level >= 3; level -= 2) {
            double next = level * numerator + s * denominator;
            denominator = numerator;
            numerator = next;
        }
        return denominator / numerator;
    }

    static double asinh(double x) {
        double a = Math.abs(x);
        double value = a > LARGE ? Math.log(a) + LOG_OF_TWO : Math.log1p(a + a * a / (1 + Math.sqrt(1 + a * a)));
        return Math.copySign(value, x);
    }

    static double acosh(double x) {
        return x > LARGE ? Math.log(x) + LOG_OF_TWO : Math.log1p(x - 1 + Math.sqrt(x - 1) * Math.sqrt(x + 1));
    }

    /** Exact at the powers of two, where {@code floor(log2(x))} would show any rounding. */
    static double log2(double x) {
        int exponent = Math.getExponent(x);
        return x == Math.scalb(1.0, exponent) && Double.isFinite(x) ? exponent : Math.log(x) / LOG_OF_TWO;
    }
}
