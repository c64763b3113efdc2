package io.subscale.library.scan;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The bytes of a file, read piece by piece. UTF-16 text is presented as UTF-8. */
final class Content implements Closeable {
    private final Path path;
    private final RandomAccessFile file;
    private final byte[] converted;
    private final long size;

    Content(Path path) throws IOException {
        this.path = path;
        converted = convertUtf16(path);
        file = new RandomAccessFile(path.toFile(), "r");
        size = converted.length > 0 ? converted.length : file.length();
    }

    private static byte[] convertUtf16(Path path) throws IOException {
        byte[] start;
        try (var stream = Files.newInputStream(path)) {
            start = stream.readNBytes(4);
        }
        var charset = Text.utf16(start);
        if (charset.isEmpty()) {
            return new byte[0];
        }
        Limits.checkArray(Files.size(path), "the UTF-16 text");
        return new String(Files.readAllBytes(path), charset.get()).getBytes(StandardCharsets.UTF_8);
    }

    Path path() {
        return path;
    }

    long size() {
        return size;
    }

    /** Fills an array from an offset, as far as the file goes, and returns the number of bytes. */
    synchronized int read(long offset, byte[] target, int room) {
        int length = (int) Math.max(0, Math.min(room, size - offset));
        if (length == 0) {
            return 0;
        }
        if (converted.length > 0) {
            System.arraycopy(converted, (int) offset, target, 0, length);
            return length;
        }
        try {
            file.seek(offset);
            file.readFully(target, 0, length);
            return length;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The line that holds an offset. Lines are counted only for a message, so that reading never pays for them. */
    long line(long offset) {
        byte[] piece = new byte[1 << 13];
        long line = 1;
        byte previous = 0;
        for (long start = 0; start < offset; start += piece.length) {
            int length = read(start, piece, (int) Math.min(piece.length, offset - start));
            for (int i = 0; i < length; i++) {
                line += piece[i] == '\r' || (piece[i] == '\n' && previous != '\r') ? 1 : 0;
                previous = piece[i];
            }
        }
        return line;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
