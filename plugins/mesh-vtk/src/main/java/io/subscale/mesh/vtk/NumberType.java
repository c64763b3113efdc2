package io.subscale.mesh.vtk;

import io.subscale.library.scan.Cursor;
import io.subscale.library.scan.Text;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;

/** The types of VTK's arrays, with their names in XML files and in legacy files. */
enum NumberType {
    INT8(1, "int8 char signed_char"),
    UINT8(1, "uint8 unsigned_char"),
    INT16(2, "int16 short"),
    UINT16(2, "uint16 unsigned_short"),
    INT32(4, "int32 int vtkidtype"),
    UINT32(4, "uint32 unsigned_int"),
    INT64(8, "int64 long long_long"),
    UINT64(8, "uint64 unsigned_long unsigned_long_long"),
    FLOAT32(4, "float32 float"),
    FLOAT64(8, "float64 double");

    final int width;
    private final String names;

    NumberType(int width, String names) {
        this.width = width;
        this.names = names;
    }

    static NumberType named(String name, Cursor cursor) {
        String plain = name.toLowerCase(Locale.ROOT).replace("vtktype", "");
        for (NumberType type : values()) {
            if (List.of(type.names.split(" ", -1)).contains(plain)) {
                return type;
            }
        }
        throw cursor.fault(Text.quote(name) + " is not one of VTK's number types", Cursor.DAMAGED);
    }

    boolean isWhole() {
        return this != FLOAT32 && this != FLOAT64;
    }

    /** Reads a run of numbers; those of the usual types much faster than one by one. */
    void next(ByteBuffer bytes, double[] values, int from, int to) {
        int start = bytes.position();
        if (this == FLOAT64) {
            bytes.asDoubleBuffer().get(values, from, to - from);
        } else if (this == INT32) {
            for (int i = from; i < to; i++) {
                values[i] = bytes.getInt(start + Integer.BYTES * (i - from));
            }
        } else {
            for (int i = from; i < to; i++) {
                values[i] = next(bytes);
            }
        }
        bytes.position(start + width * (to - from));
    }

    double next(ByteBuffer bytes) {
        return switch (this) {
            case INT8 -> bytes.get();
            case UINT8 -> Byte.toUnsignedInt(bytes.get());
            case INT16 -> bytes.getShort();
            case UINT16 -> Short.toUnsignedInt(bytes.getShort());
            case INT32 -> bytes.getInt();
            case UINT32 -> (double) Integer.toUnsignedLong(bytes.getInt());
            case INT64 -> (double) bytes.getLong();
            case UINT64 -> {
                long bits = bytes.getLong();
                yield (double) bits + (bits < 0 ? 0x1p64 : 0);
            }
            case FLOAT32 -> bytes.getFloat();
            case FLOAT64 -> bytes.getDouble();
        };
    }
}
