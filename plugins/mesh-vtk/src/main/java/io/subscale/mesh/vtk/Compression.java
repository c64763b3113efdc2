package io.subscale.mesh.vtk;

import io.subscale.library.scan.Cursor;
import io.subscale.library.scan.Text;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The compressors of XML files. Each expands a block into an array of the stated size, and never past it. */
enum Compression {
    NONE,
    ZLIB,
    LZ4;

    /** No zlib or LZ4 stream expands by more than this factor. */
    static final int GREATEST_RATIO = 1032;

    static Compression named(String name, Cursor cursor) {
        return switch (name) {
            case "" -> NONE;
            case "vtkZLibDataCompressor" -> ZLIB;
            case "vtkLZ4DataCompressor" -> LZ4;
            default ->
                throw cursor.fault(
                        "the compressor " + Text.quote(name) + " is not supported",
                        "Save the file with zlib, with LZ4 or without compression.");
        };
    }

    /** Fills a block, and tells whether the packed bytes are sound and hold exactly that much. */
    boolean expand(byte[] packed, byte[] block) {
        return this == LZ4 ? expandLz4(ByteBuffer.wrap(packed), block) : inflate(packed, block);
    }

    private static boolean inflate(byte[] packed, byte[] block) {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            return inflater.inflate(block) == block.length && inflater.inflate(new byte[1]) == 0 && inflater.finished();
        } catch (DataFormatException corrupt) {
            return false;
        } finally {
            inflater.end();
        }
    }

    /** An LZ4 block alternates literal bytes with copies of earlier output, and ends with literals. */
    private static boolean expandLz4(ByteBuffer packed, byte[] block) {
        int at = 0;
        while (packed.hasRemaining()) {
            int token = Byte.toUnsignedInt(packed.get());
            long literals = lz4Length(token >> 4, packed);
            if (literals > Math.min(packed.remaining(), block.length - at)) {
                return false;
            }
            packed.get(block, at, (int) literals);
            at += (int) literals;
            if (packed.remaining() < 2) {
                break;
            }
            int distance = Byte.toUnsignedInt(packed.get()) | Byte.toUnsignedInt(packed.get()) << 8;
            long end = at + 4L + lz4Length(token & 15, packed);
            if (distance == 0 || distance > at || end > block.length) {
                return false;
            }
            for (; at < end; at++) {
                block[at] = block[at - distance];
            }
        }
        return at == block.length && !packed.hasRemaining();
    }

    private static long lz4Length(int start, ByteBuffer packed) {
        long length = start;
        for (int more = start == 15 ? 255 : 0; more == 255 && packed.hasRemaining(); length += more) {
            more = Byte.toUnsignedInt(packed.get());
        }
        return length;
    }
}
