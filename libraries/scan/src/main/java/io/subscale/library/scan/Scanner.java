package io.subscale.library.scan;

import io.subscale.api.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;

/** Reads words, lines and decimal numbers straight from a file's bytes. It allocates nothing for a number. */
public final class Scanner extends Cursor {
    private static final int NO_COMMENTS = 256;
    private static final int LONGEST_INTEGER = 18;

    private final Decimals decimals = new Decimals();
    private int commentMark = NO_COMMENTS;

    private Scanner(Content content) {
        super(content);
    }

    /** Opens a file, past any byte-order mark, for the time of one reading. Every fault then names the file. */
    public static <T> T read(Path file, Function<Scanner, T> reading) throws IOException {
        try (Content content = new Content(file)) {
            Scanner scanner = new Scanner(content);
            scanner.skip("\u00EF\u00BB\u00BF");
            return reading.apply(scanner);
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        } catch (InputException fault) {
            throw fault.place().isEmpty() ? fault.at(file.toString()) : fault;
        } catch (OutOfMemoryError exhausted) {
            // Sizes are checked beforehand one by one; their sum, or what else is on the heap, can still be too much.
            throw Limits.tooLarge("reading the file needs more memory than is free")
                    .at(file.toString());
        }
    }

    /** From now on, treats the rest of a line after {@code #} as blank. */
    public void allowComments() {
        commentMark = '#';
    }

    /** The first byte of the next word, on this line or a later one, or -1 if there is none. */
    public int peekWord() {
        while (true) {
            int next = peek();
            if (next == commentMark) {
                skipLine();
            } else if (isBlank(next)) {
                position++;
            } else {
                return next;
            }
        }
    }

    /** Whether only blanks and comments are left in the file. */
    public boolean atEnd() {
        return peekWord() < 0;
    }

    /** Whether only blanks and a comment are left on this line. */
    public boolean atLineEnd() {
        while (peek() == ' ' || peek() == '\t') {
            position++;
        }
        return endsLine(peek()) || peek() == commentMark;
    }

    /** Moves to the start of the next line. */
    public void skipLine() {
        while (!endsLine(peek())) {
            position++;
        }
        position += peek() == '\r' ? 1 : 0;
        position += peek() == '\n' ? 1 : 0;
    }

    /** The rest of this line, without blanks at its ends. Moves to the start of the next. */
    public String line() {
        byte[] bytes = new byte[64];
        int length = 0;
        while (!endsLine(peek())) {
            if (length == bytes.length) {
                bytes = Arrays.copyOf(bytes, within(2L * length, 0, Limits.LINE, "the room for a line, in bytes,"));
            }
            bytes[length++] = buffer[position++];
        }
        skipLine();
        return Text.decode(bytes, 0, length).strip();
    }

    /** The next word. */
    public String word() {
        if (atEnd()) {
            throw truncated();
        }
        int start = position;
        while (position < limit && position - start < LOOKAHEAD && !isBlank(buffer[position])) {
            position++;
        }
        return Text.decode(buffer, start, position - start);
    }

    /** The next word, as a whole number. */
    public long integer() {
        byte[] bytes = buffer;
        int start = wordStart();
        int at = start;
        long value = 0;
        for (int digit = bytes[at] - '0'; digit >= 0 && digit <= 9; digit = bytes[++at] - '0') {
            value = 10 * value + digit;
        }
        if (at == start || at - start > LONGEST_INTEGER || !isBlank(bytes[at])) {
            return unusualInteger(start);
        }
        position = at;
        return value;
    }

    /** One with a sign, one that ends the file, or one written as a real, as array libraries do. */
    private long unusualInteger(int start) {
        position = start;
        double value = number("a whole number");
        if (value != Math.rint(value) || Math.abs(value) >= 0x1p53) {
            position = start;
            throw unexpected("a whole number of at most " + LONGEST_INTEGER + " digits");
        }
        return (long) value;
    }

    /** The next word, as the number of a group or region. */
    public int label() {
        return within(integer(), Integer.MIN_VALUE, Integer.MAX_VALUE, "a label");
    }

    /** The next word, as the nearest double; it may be infinite or NaN. */
    public double real() {
        position = wordStart();
        return number("a number");
    }

    private double number(String expected) {
        double value = decimals.parse(buffer, position);
        int end = decimals.end();
        if (end == position || (!isBlank(buffer[end]) && !closesNumber(end))) {
            throw unexpected(expected);
        }
        position = end;
        return value;
    }

    private boolean closesNumber(int at) {
        return at == limit ? at - position == remaining() : buffer[at] == '<' || buffer[at] == commentMark;
    }

    private int wordStart() {
        int at = position;
        while (isBlank(buffer[at])) {
            at++;
        }
        if (at < margin && buffer[at] != commentMark) {
            return at;
        }
        position = at;
        peekWord();
        return position;
    }

    /** Whether the file's last byte is part of a number, which a cut may then have shortened. */
    public boolean endsInNumber() {
        byte[] last = new byte[1];
        content.read(Math.max(0, content.size() - 1), last, 1);
        return (last[0] >= '0' && last[0] <= '9') || last[0] == '.';
    }

    /** The fault that the next word is not what the format has here. */
    public InputException unexpected(String expected) {
        if (atEnd()) {
            return truncated();
        }
        String found = word();
        String remedy = found.matches("[-+]?\\d+,\\d+([eE][-+]?\\d+)?")
                ? "Write numbers with a decimal point, and blanks between them."
                : remaining() == 0
                        ? "The file seems truncated; export or copy it again."
                        : "Check this line and the counts above it, or export the file again.";
        return fault("expected " + expected + " but found " + Text.quote(found), remedy);
    }

    /** Spaces, tabs, line breaks and the end-of-file mark of DOS; but not zero, which ends the window. */
    private static boolean isBlank(int character) {
        return character > 0 && character <= ' ';
    }

    private static boolean endsLine(int character) {
        return character == '\n' || character == '\r' || character < 0;
    }
}
