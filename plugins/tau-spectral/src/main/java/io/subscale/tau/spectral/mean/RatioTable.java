package io.subscale.tau.spectral.mean;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Numbers near one on a uniform grid over the unit cube of four dimensions, interpolated linearly along each axis.
 *
 * <p>Its file is a list of big-endian unsigned 16-bit integers: the number of intervals on each axis, then the values
 * in units of 2^-15, the last axis running fastest.
 */
public final class RatioTable {
    private static final int AXES = 4;
    private static final double ONE = 1 << 15;

    private final int aspects;
    private final int skews;
    private final int directions;
    private final int regimes;
    private final int directionStride;
    private final int skewStride;
    private final int aspectStride;
    private final char[] values;

    private RatioTable(int aspects, int skews, int directions, int regimes, char[] values) {
        this.aspects = aspects;
        this.skews = skews;
        this.directions = directions;
        this.regimes = regimes;
        this.values = values;
        directionStride = regimes + 1;
        skewStride = (directions + 1) * directionStride;
        aspectStride = (skews + 1) * skewStride;
        if (values.length != (aspects + 1) * aspectStride) {
            throw new IllegalArgumentException(values.length + " values do not fill the table's grid");
        }
    }

    /** A table of ratios, each above 0 and under 2, on a grid with the given numbers of intervals. */
    public static RatioTable of(int aspects, int skews, int directions, int regimes, double[] ratios) {
        char[] values = new char[ratios.length];
        for (int i = 0; i < ratios.length; i++) {
            long units = Math.round(ratios[i] * ONE);
            if (units <= 0 || units > Character.MAX_VALUE) {
                throw new IllegalArgumentException("the ratio " + ratios[i] + " at node " + i + " is out of range");
            }
            values[i] = (char) units;
        }
        return new RatioTable(aspects, skews, directions, regimes, values);
    }

    /** The table that is one everywhere, and so leaves an estimate as it is. */
    public static RatioTable ones() {
        double[] ratios = new double[1 << AXES];
        Arrays.fill(ratios, 1);
        return of(1, 1, 1, 1, ratios);
    }

    /** Reads one of the tables that are shipped beside this class. */
    static RatioTable shipped(String name) {
        try (InputStream file = RatioTable.class.getResourceAsStream(name)) {
            if (file == null) {
                throw new IOException("it is not in the bundle");
            }
            var content = ByteBuffer.wrap(file.readAllBytes()).asCharBuffer();
            char[] values = new char[content.length() - AXES];
            content.get(AXES, values);
            return new RatioTable(content.get(0), content.get(1), content.get(2), content.get(3), values);
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot read the table " + name, failure);
        }
    }

    /** The content of its file. */
    public byte[] toBytes() {
        ByteBuffer bytes = ByteBuffer.allocate(Character.BYTES * (AXES + values.length));
        bytes.asCharBuffer()
                .put(new char[] {(char) aspects, (char) skews, (char) directions, (char) regimes})
                .put(values);
        return bytes.array();
    }

    /** The value at a point whose coordinates lie from 0 to 1. */
    double at(double aspect, double skew, double direction, double regime) {
        int i = Math.min((int) (aspect * aspects), aspects - 1);
        int j = Math.min((int) (skew * skews), skews - 1);
        int k = Math.min((int) (direction * directions), directions - 1);
        int l = Math.min((int) (regime * regimes), regimes - 1);
        double inSkew = skew * skews - j;
        double inDirection = direction * directions - k;
        double inRegime = regime * regimes - l;
        int low = i * aspectStride + j * skewStride + k * directionStride + l;
        int high = low + aspectStride;
        return between(
                        between(
                                face(low, inDirection, inRegime),
                                face(low + skewStride, inDirection, inRegime),
                                inSkew),
                        between(
                                face(high, inDirection, inRegime),
                                face(high + skewStride, inDirection, inRegime),
                                inSkew),
                        aspect * aspects - i)
                / ONE;
    }

    private double face(int corner, double inDirection, double inRegime) {
        // The differences are taken in integers, which is exact and leaves the floating-point units free.
        int base = values[corner];
        int alongRegime = values[corner + 1] - base;
        int alongDirection = values[corner + directionStride] - base;
        int twist = values[corner + directionStride + 1] - base - alongRegime - alongDirection;
        return base + inRegime * alongRegime + inDirection * (alongDirection + inRegime * twist);
    }

    private static double between(double start, double end, double fraction) {
        return start + fraction * (end - start);
    }
}
