package io.subscale.library.plot;

/** Spreads a range of values along a line or a palette. */
public final class Axis {
    private final Range range;
    private final boolean logarithmic;
    private final double start;
    private final double length;

    private Axis(Range range, boolean logarithmic) {
        if (!(range.length() > 0)) {
            throw new IllegalArgumentException("an axis cannot span " + range);
        }
        this.range = range;
        this.logarithmic = logarithmic;
        this.start = position(range.low());
        this.length = position(range.high()) - start;
    }

    /** Equal steps for equal differences. */
    public static Axis linear(Range range) {
        return new Axis(range, false);
    }

    /** Equal steps for equal ratios, over a positive range. */
    public static Axis logarithmic(Range range) {
        return new Axis(range, true);
    }

    /** The values at its ends. */
    public Range range() {
        return range;
    }

    /** Where a value lies: 0 at the low end and 1 at the high end. Not finite for a value that has no place. */
    public double fraction(double value) {
        return (position(value) - start) / length;
    }

    private double position(double value) {
        return logarithmic ? StrictMath.log10(value) : value;
    }

    /**
     * As many round values as can be labelled. All arguments are in one unit, such as pixels.
     *
     * @param room the length of the axis
     * @param perCharacter what each character of a label takes of that length: 0 on an upright axis
     * @param gap the least space between labels
     */
    public Ticks ticks(double room, double perCharacter, double gap) {
        TickChoice choice = new TickChoice(this, room, perCharacter, gap);
        return logarithmic ? choice.logarithmic() : choice.linear();
    }
}
