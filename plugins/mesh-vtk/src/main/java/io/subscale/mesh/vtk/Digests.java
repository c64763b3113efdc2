package io.subscale.mesh.vtk;

import io.subscale.library.scan.Scanner;
import io.subscale.library.scan.Tag;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/** Tells the arrays of an XML file apart without decoding them, by the length of their stored bytes and two checksums of 32 bits. */
final class Digests {
    private final Scanner scanner;
    private final Tag root;

    /** Where the appended arrays start; found when first needed. */
    private final NavigableSet<Long> starts = new TreeSet<>();

    Digests(Scanner scanner, Tag root) {
        this.scanner = scanner;
        this.root = root;
    }

    String ofInline(Tag array) {
        return array.text < 0 ? of(0, 0) : of(array.text, array.end);
    }

    /** The array at an offset in the appended data reaches to the next one, or to the end of the file. */
    String ofAppended(Tag data, long offset) {
        if (starts.isEmpty()) {
            addStarts(root, data.text);
            starts.add(scanner.offset() + scanner.remaining());
        }
        long from = data.text + offset;
        return of(from, Objects.requireNonNullElse(starts.higher(from), from));
    }

    private void addStarts(Tag tag, long base) {
        String offset = tag.attribute("offset", "");
        if (offset.matches("\\d{1,18}")) {
            starts.add(base + Long.parseLong(offset));
        }
        tag.children.forEach(child -> addStarts(child, base));
    }

    private String of(long from, long to) {
        scanner.seek(from);
        long length = Math.min(to - from, scanner.remaining());
        Checksum first = new CRC32();
        Checksum second = new CRC32C();
        byte[] piece = new byte[1 << 16];
        for (long left = length; left > 0; left -= piece.length) {
            int size = (int) Math.min(left, piece.length);
            scanner.read(piece, 0, size);
            first.update(piece, 0, size);
            second.update(piece, 0, size);
        }
        return length + " " + first.getValue() + " " + second.getValue();
    }
}
