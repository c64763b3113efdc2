package io.subscale.library.scan;

import io.subscale.api.InputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A position in a file, seen through a small window: bytes, binary numbers, and faults that name the place. */
public abstract sealed class Cursor permits Scanner {
    /** The remedy for a file that its writer cannot have meant. */
    public static final String DAMAGED = "The file is damaged; export or copy it again.";

    /** The bytes that are in the window after a {@link #slide}, if the file has them: the longest word or number. */
    static final int LOOKAHEAD = 1024;

    private static final int WINDOW = 1 << 17;

    final Content content;

    /** The window. A zero follows its last byte, which stops every loop over blanks or digits. */
    final byte[] buffer;

    int position;
    int limit;

    /** From this position on, the window must slide before a word is read. */
    int margin;

    private final ByteBuffer numbers;
    private long windowStart;
    private boolean binary;

    Cursor(Content content) {
        this.content = content;
        buffer = new byte[(int) Math.min(WINDOW, content.size()) + 16];
        numbers = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The number of bytes before the cursor. */
    public final long offset() {
        return windowStart + position;
    }

    /** The number of bytes after the cursor. */
    public final long remaining() {
        return content.size() - offset();
    }

    public final void seek(long offset) {
        if (offset < 0 || offset > content.size()) {
            throw truncated();
        }
        if (offset >= windowStart && offset <= windowStart + limit) {
            position = (int) (offset - windowStart);
        } else {
            load(offset);
        }
    }

    final void slide() {
        if (position >= margin && windowStart + limit < content.size()) {
            load(offset());
        }
    }

    private void load(long offset) {
        windowStart = offset;
        position = 0;
        limit = content.read(offset, buffer, WINDOW);
        buffer[limit] = 0;
        margin = limit == WINDOW ? limit - LOOKAHEAD : limit;
    }

    /** The next byte, from 0 to 255, or -1 at the end of the file. The cursor stays. */
    public final int peek() {
        if (position >= margin) {
            slide();
        }
        return position < limit ? buffer[position] & 0xFF : -1;
    }

    /** The next byte, from 0 to 255. */
    public final int nextByte() {
        return buffer[take(1)] & 0xFF;
    }

    public final void read(byte[] target, int from, int length) {
        for (int done = 0; done < length; ) {
            slide();
            int piece = Math.max(1, Math.min(length - done, limit - position));
            System.arraycopy(buffer, take(piece), target, from + done, piece);
            done += piece;
        }
    }

    private int take(int bytes) {
        if (position >= margin) {
            slide();
        }
        if (position + bytes > limit) {
            throw truncated();
        }
        position += bytes;
        return position - bytes;
    }

    /** Declares that the file holds binary numbers, in this order. Faults then name a byte, not a line. */
    public final void binary(ByteOrder order) {
        numbers.order(order);
        binary = true;
    }

    /** A signed binary integer of 4 or 8 bytes. */
    public final long binaryInteger(int width) {
        return width == 4 ? numbers.getInt(take(4)) : numbers.getLong(take(8));
    }

    /** A binary floating-point number of 4 or 8 bytes. */
    public final double binaryReal(int width) {
        return width == 4 ? numbers.getFloat(take(4)) : numbers.getDouble(take(8));
    }

    /** Moves past an ASCII text if it comes next. */
    public final boolean skip(String text) {
        slide();
        byte[] wanted = text.getBytes(StandardCharsets.ISO_8859_1);
        int end = position + wanted.length;
        boolean found = end <= limit && Arrays.equals(buffer, position, end, wanted, 0, wanted.length);
        position = found ? end : position;
        return found;
    }

    /** Moves to the next such byte, or else to the end of the file, and tells which. */
    public final boolean find(char wanted) {
        do {
            int at = position;
            while (at < limit && buffer[at] != wanted) {
                at++;
            }
            position = at;
        } while (position == limit && peek() >= 0);
        return position < limit;
    }

    /** Moves past the next occurrence of an ASCII text, or else to the end of the file, and tells which. */
    public final boolean skipPast(String text) {
        while (find(text.charAt(0))) {
            if (skip(text)) {
                return true;
            }
            position++;
        }
        return false;
    }

    /**
     * Checks a count that the file claims against the bytes that are left, so that it is safe to allocate by.
     *
     * @param what the plural of what is counted
     * @param bytesEach the least that one of them takes in the file
     */
    public final int count(long claimed, String what, long bytesEach) {
        if (claimed < 0 || claimed > Limits.ITEMS * 5L || claimed > (remaining() + 1) / Math.max(1, bytesEach)) {
            throw fault(
                    "the file claims " + claimed + " " + what + ", but only " + remaining() + " bytes follow",
                    "The file is truncated or its header is wrong; export or copy it again.");
        }
        return (int) claimed;
    }

    /** Checks that a number from the file is within bounds. */
    public final int within(long value, int least, int most, String what) {
        if (value < least || value > most) {
            throw fault(what + " is " + value + ", outside the range from " + least + " to " + most, DAMAGED);
        }
        return (int) value;
    }

    public final InputException truncated() {
        return fault("the file ends too early", "It is truncated; export or copy it again.");
    }

    /** A fault at the cursor. */
    public final InputException fault(String reason, String remedy) {
        String where = binary ? ", byte " + offset() : ":" + content.line(offset());
        return new InputException(content.path() + where, reason, remedy);
    }
}
