package io.subscale.library.scan;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** Decodes the text in mesh files, whose formats declare no encoding. */
public final class Text {
    private static final int EXCERPT = 40;

    private Text() {}

    /** The start of a file as text, without a byte-order mark and leading blanks: what a format is recognized by. */
    public static String head(byte[] head) {
        boolean marked = head.length >= 3 && head[0] == (byte) 0xEF && head[1] == (byte) 0xBB;
        String text =
                new String(head, utf16(head).orElse(marked ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1));
        return (text.startsWith("\uFEFF") ? text.substring(1) : text).stripLeading();
    }

    /** The words of the first few lines that hold more than a comment, which starts with {@code #}. */
    public static List<List<String>> rows(byte[] head, int count) {
        return head(head)
                .lines()
                .map(line -> (line.indexOf('#') < 0 ? line : line.substring(0, line.indexOf('#'))).strip())
                .filter(line -> !line.isEmpty())
                .limit(count)
                .map(line -> List.of(line.split("\\s+")))
                .toList();
    }

    /** Whether every word is a whole number with no sign. */
    public static boolean areCounts(List<String> words) {
        return words.stream().allMatch(word -> word.chars().allMatch(c -> c >= '0' && c <= '9'));
    }

    /** UTF-8 where the bytes are valid as such, else the Western code page of Windows. */
    public static String decode(byte[] bytes, int from, int length) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes, from, length))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, from, length, Charset.forName("windows-1252"));
        }
    }

    /** A short, printable quotation for a message. */
    public static String quote(String text) {
        String shown = text.length() > EXCERPT ? text.substring(0, EXCERPT) + "..." : text;
        return "\"" + shown.replaceAll("\\p{C}", "?") + "\"";
    }

    /** The kind of UTF-16 that a file starts in, told by its mark or by the zero bytes of two ASCII characters. */
    static Optional<Charset> utf16(byte[] start) {
        if (start.length < 4) {
            return Optional.empty();
        }
        if ((start[0] == -1 && start[1] == -2) || (start[0] > 0 && start[1] == 0 && start[2] > 0 && start[3] == 0)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if ((start[0] == -2 && start[1] == -1) || (start[0] == 0 && start[1] > 0 && start[2] == 0 && start[3] > 0)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }
}
