package io.subscale.mesh.vtk;

import io.subscale.library.scan.Cursor;
import java.util.Arrays;

/** Decodes base64 at a cursor. Padding may come in the middle, since VTK encodes header and data one after the other. */
final class Base64Bytes implements Bytes {
    private static final String ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

    private final Cursor cursor;
    private final byte[] sextets = new byte[256];
    private final byte[] text = new byte[4096];
    private int bits;
    private int bitCount;

    Base64Bytes(Cursor cursor) {
        this.cursor = cursor;
        Arrays.fill(sextets, (byte) -1);
        for (int i = 0; i < ALPHABET.length(); i++) {
            sextets[ALPHABET.charAt(i)] = (byte) i;
        }
    }

    @Override
    public void read(byte[] target, int from, int length) {
        int at = from;
        while (at < from + length) {
            // No more characters than the bytes need, so that the cursor ends where they do.
            long needed = (8L * (from + length - at) - bitCount + 5) / 6;
            int count = (int) Math.max(1, Math.min(Math.min(needed, text.length), cursor.remaining()));
            cursor.read(text, 0, count);
            at = decode(count, target, at);
        }
    }

    /** Decodes the first characters of the text, and returns where their bytes end. */
    private int decode(int count, byte[] target, int from) {
        int at = from;
        int next = 0;
        while (next < count) {
            int group = bitCount == 0 && next + 4 <= count ? group(next) : -1;
            if (group >= 0) {
                target[at++] = (byte) (group >> 16);
                target[at++] = (byte) (group >> 8);
                target[at++] = (byte) group;
                next += 4;
                continue;
            }
            int character = text[next++] & 0xFF;
            if (sextets[character] >= 0) {
                bits = bits << 6 | sextets[character];
                bitCount += 6;
                if (bitCount >= 8) {
                    bitCount -= 8;
                    target[at++] = (byte) (bits >> bitCount);
                }
            } else if (character == '=') {
                bitCount = 0;
            } else if (character > ' ') {
                cursor.seek(cursor.offset() - (count - next));
                throw cursor.fault("base64 data is too short or holds a foreign character", Cursor.DAMAGED);
            }
        }
        return at;
    }

    /** The bits of four characters; negative unless all are of the alphabet. */
    private int group(int first) {
        return sextets[text[first] & 0xFF] << 18
                | sextets[text[first + 1] & 0xFF] << 12
                | sextets[text[first + 2] & 0xFF] << 6
                | sextets[text[first + 3] & 0xFF];
    }
}
