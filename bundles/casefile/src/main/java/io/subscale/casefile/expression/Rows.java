package io.subscale.casefile.expression;

import java.util.Arrays;

/**
 * Runs an operation over rows of numbers, with the bits that {@link Operation#apply} gives. Each common operation has a
 * loop in a method of its own, the shape that the JIT compiles soonest and turns into vector instructions.
 *
 * <p>A workspace holds the rows of results, then {@link #SPARE} rows, then the values that are the same at every point.
 */
final class Rows {
    /** One row for each operand, into which a uniform value can be spread. */
    static final int SPARE = 3;

    private Rows() {}

    static void run(Step step, double[][] rows, int count) {
        Operation operation = step.operation();
        double[] out = rows[step.result()];
        if ((step.first() < 0 || step.second() < 0) && runWithUniform(step, rows, count)) {
            return;
        }
        double[] a = operand(step.first(), 0, rows, count);
        double[] b = operation.operands() < 2 ? a : operand(step.second(), 1, rows, count);
        double[] c = operation.operands() < 3 ? a : operand(step.third(), 2, rows, count);
        switch (operation) {
            case ADD -> add(a, b, out, count);
            case SUBTRACT -> subtract(a, b, out, count);
            case MULTIPLY -> multiply(a, b, out, count);
            case DIVIDE -> divide(a, b, out, count);
            case MIN -> min(a, b, out, count);
            case MAX -> max(a, b, out, count);
            case LESS -> less(a, b, out, count);
            case LESS_OR_EQUAL -> lessOrEqual(a, b, out, count);
            case ABS -> abs(a, out, count);
            case SQRT -> sqrt(a, out, count);
            case EXP -> exp(a, out, count);
            case SIN -> sin(a, out, count);
            case COS -> cos(a, out, count);
            case HYPOT -> hypot(a, b, out, count);
            case IF -> choose(a, b, c, out, count);
            default -> any(operation, a, b, out, count);
        }
    }

    /** The row of a slot; a uniform value is spread over one of the spare rows. */
    static double[] operand(int slot, int spare, double[][] rows, int count) {
        if (slot >= 0) {
            return rows[slot];
        }
        double[] row = rows[rows.length - 2 - spare];
        Arrays.fill(row, 0, count, rows[rows.length - 1][~slot]);
        return row;
    }

    /** Sums and products with a uniform value are most of what users write, and need no row for that value. */
    private static boolean runWithUniform(Step step, double[][] rows, int count) {
        int row = Math.max(step.first(), step.second());
        double value = rows[rows.length - 1][~Math.min(step.first(), step.second())];
        double[] out = rows[step.result()];
        switch (step.operation()) {
            case ADD -> shift(rows[row], value, out, count);
            case MULTIPLY -> scale(rows[row], value, out, count);
            case SUBTRACT -> {
                if (step.first() < 0) {
                    subtractFrom(value, rows[row], out, count);
                } else {
                    shift(rows[row], -value, out, count);
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private static void shift(double[] a, double b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] + b;
        }
    }

    private static void scale(double[] a, double b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] * b;
        }
    }

    private static void subtractFrom(double a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a - b[i];
        }
    }

    private static void add(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] + b[i];
        }
    }

    private static void subtract(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] - b[i];
        }
    }

    private static void multiply(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] * b[i];
        }
    }

    private static void divide(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] / b[i];
        }
    }

    private static void min(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.min(a[i], b[i]);
        }
    }

    private static void max(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.max(a[i], b[i]);
        }
    }

    private static void less(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Functions.less(a[i], b[i]);
        }
    }

    private static void lessOrEqual(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = 1 - Functions.less(b[i], a[i]);
        }
    }

    private static void abs(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.abs(a[i]);
        }
    }

    private static void sqrt(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.sqrt(a[i]);
        }
    }

    private static void exp(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.exp(a[i]);
        }
    }

    private static void sin(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.sin(a[i]);
        }
    }

    private static void cos(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.cos(a[i]);
        }
    }

    /** The first loop has no branch and so is vectorized; the second mends the rare lengths that it got wrong. */
    private static void hypot(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.sqrt(a[i] * a[i] + b[i] * b[i]);
        }
        for (int i = 0; i < count; i++) {
            if (!Functions.isPlainLength(out[i])) {
                out[i] = Functions.hypot(a[i], b[i]);
            }
        }
    }

    private static void choose(double[] test, double[] yes, double[] no, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Functions.choose(test[i], yes[i], no[i]);
        }
    }

    private static void any(Operation operation, double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = operation.apply(a[i], b[i], 0);
        }
    }
}
