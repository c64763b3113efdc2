package io.subscale.mesh.vtk;

import io.subscale.library.scan.Cursor;
import io.subscale.library.scan.Limits;
import io.subscale.library.scan.Scanner;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The numbers of one array, about to be read. Their count has been checked against the size of the file. */
abstract class Numbers {
    final Cursor cursor;
    final NumberType type;
    final int count;

    private Numbers(Cursor cursor, NumberType type, int count) {
        this.cursor = cursor;
        this.type = type;
        this.count = count;
    }

    static Numbers text(Scanner scanner, NumberType type, long count) {
        return new Numbers(scanner, type, scanner.count(count, "numbers", 2)) {
            @Override
            double next() {
                // Text of single precision is rounded as VTK rounds it, so that all encodings of a file agree.
                return type == NumberType.FLOAT32 ? (float) scanner.real() : scanner.real();
            }

            @Override
            long nextWhole() {
                return scanner.integer();
            }
        };
    }

    static Numbers binary(Cursor cursor, Bytes bytes, ByteOrder order, NumberType type, int count) {
        return new Numbers(cursor, type, count) {
            private long unread = (long) count * type.width;
            private final ByteBuffer chunk = ByteBuffer.allocate((int) Math.min(unread, 1 << 16))
                    .order(order)
                    .limit(0);

            @Override
            double next() {
                refill();
                return type.next(chunk);
            }

            @Override
            int next(double[] values, int from, int most, boolean whole) {
                refill();
                int taken = Math.min(most, chunk.remaining() / type.width);
                type.next(chunk, values, from, from + taken);
                return taken;
            }

            private void refill() {
                if (!chunk.hasRemaining()) {
                    int length = (int) Math.min(unread, chunk.capacity());
                    bytes.read(chunk.array(), 0, length);
                    chunk.position(0).limit(length);
                    unread -= length;
                }
            }
        };
    }

    abstract double next();

    /** Reads at least one number and at most so many, and tells how many. */
    int next(double[] values, int from, int most, boolean whole) {
        values[from] = whole ? (double) nextWhole() : next();
        return 1;
    }

    long nextWhole() {
        return whole(next());
    }

    private long whole(double value) {
        if (value != Math.rint(value)) {
            throw cursor.fault("expected a whole number but found " + value, Cursor.DAMAGED);
        }
        return (long) value;
    }

    final double[] reals() {
        Limits.checkArray(8L * count, "an array");
        double[] values = new double[count];
        int done = 0;
        while (done < count) {
            done += next(values, done, count - done, false);
        }
        return values;
    }

    final int[] indices() {
        Limits.checkArray(4L * count, "an array");
        int[] values = new int[count];
        double[] some = new double[Math.min(count, 1024)];
        int done = 0;
        while (done < count) {
            int taken = next(some, 0, Math.min(some.length, count - done), true);
            narrow(some, taken, values, done);
            done += taken;
        }
        return values;
    }

    private void narrow(double[] some, int taken, int[] values, int from) {
        for (int i = 0; i < taken; i++) {
            int index = (int) some[i];
            values[from + i] = index == some[i] && index >= 0
                    ? index
                    : cursor.within(whole(some[i]), 0, Integer.MAX_VALUE, "an index or size");
        }
    }
}
