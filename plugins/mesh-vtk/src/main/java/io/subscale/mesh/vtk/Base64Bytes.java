package io.subscale.mesh.vtk;

import io.subscale.library.scan.Cursor;
import java.util.Arrays;

/** Decodes base64 at a cursor. Padding may come in the middle, since VTK encodes header and data one after the other. */
final class Base64Bytes implements Bytes {
    private static final String ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

    private final Cursor cursor;
    private final byte[] sextets = new byte[256];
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
            int character = cursor.nextByte();
            int sextet = sextets[character];
            if (sextet >= 0) {
                bits = bits << 6 | sextet;
                bitCount += 6;
                if (bitCount >= 8) {
                    bitCount -= 8;
                    target[at++] = (byte) (bits >> bitCount);
                }
            } else if (character == '=') {
                bitCount = 0;
            } else if (character > ' ') {
                throw cursor.fault("base64 data is too short or holds a foreign character", Cursor.DAMAGED);
            }
        }
    }
}
