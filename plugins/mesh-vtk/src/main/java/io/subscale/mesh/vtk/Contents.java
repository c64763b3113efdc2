package io.subscale.mesh.vtk;

import io.subscale.api.InputException;
import io.subscale.library.scan.Cursor;
import io.subscale.library.scan.Scanner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What one file holds: pieces of its own, or a list of other files.
 *
 * @param times those that the file gives its own pieces, which are of one of them
 */
record Contents(List<Piece> pieces, List<Double> times, List<Entry> entries) {
    /** The step that stands for the last one of a file. */
    static final int LAST = Integer.MAX_VALUE;

    private static final int DEEPEST = 8;

    static Contents read(Path file, int step, KnownArrays known) throws IOException {
        return Scanner.read(file, scanner -> {
            if (scanner.peekWord() == '{') {
                return new Contents(List.of(), List.of(), Entry.ofJson(file, scanner));
            }
            if (scanner.peekWord() != '<') {
                return new LegacyFile(scanner).read();
            }
            return new XmlFile(scanner, step, known).read(file);
        });
    }

    /** Whether the listed files are the times of a series. */
    boolean isSeries() {
        return !entries.isEmpty() && !Double.isNaN(entries.get(0).time());
    }

    /** The pieces in some files and in those that they list, and the first time that any of them states. */
    static Contents gather(List<Entry> entries, KnownArrays known) throws IOException {
        Contents all = new Contents(new ArrayList<>(), new ArrayList<>(), List.of());
        all.add(entries, "", new HashSet<>(), 0, known);
        return all;
    }

    private void add(List<Entry> listed, String blockName, Set<Path> lists, int depth, KnownArrays known)
            throws IOException {
        for (Entry entry : listed) {
            checkPresent(entry);
            Contents part = read(entry.file(), LAST, known);
            String name = entry.name().isEmpty() ? blockName : entry.name();
            if (part.isSeries() || part.times.size() > 1) {
                throw new InputException(
                        "", "it lists " + entry.file() + ", which has times of its own", "Name that file instead.");
            }
            if (!part.entries.isEmpty() && (depth == DEEPEST || !lists.add(entry.file()))) {
                throw new InputException(
                        "", entry.file() + " holds no mesh of its own, and is listed over and over", Cursor.DAMAGED);
            }
            part.pieces.forEach(piece -> piece.name = name);
            pieces.addAll(part.pieces);
            times.addAll(times.isEmpty() ? part.times : List.of());
            add(part.entries, name, lists, depth + 1, known);
        }
    }

    static void checkPresent(Entry entry) {
        if (!Files.isRegularFile(entry.file())) {
            throw new InputException(
                    "", "its piece " + entry.file() + " is missing", "Keep the pieces with the file that lists them.");
        }
    }
}
