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
                if (!chunk.hasRemaining()) {
                    int length = (int) Math.min(unread, chunk.capacity());
                    bytes.read(chunk.array(), 0, length);
                    chunk.position(0).limit(length);
                    unread -= length;
                }
                return type.next(chunk);
            }
        };
    }

    abstract double next();

    long nextWhole() {
        double value = next();
        if (value != Math.rint(value)) {
            throw cursor.fault("expected a whole number but found " + value, Cursor.DAMAGED);
        }
        return (long) value;
    }

    final double[] reals() {
        Limits.checkArray(8L * count, "an array");
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = next();
        }
        return values;
    }

    final int[] indices() {
        Limits.checkArray(4L * count, "an array");
        int[] values = new int[count];
        for (int i = 0; i < count; i++) {
            values[i] = cursor.within(nextWhole(), 0, Integer.MAX_VALUE, "an index or size");
        }
        return values;
    }
}
