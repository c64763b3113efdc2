package io.subscale.mesh.freefem;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshReader;
import io.subscale.library.scan.Cursor;
import io.subscale.library.scan.Draft;
import io.subscale.library.scan.Scanner;
import io.subscale.library.scan.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;

/** Reads what FreeFEM's {@code savemesh} writes: three counts, then labelled vertices, triangles and edges. */
@Component
public final class FreeFemReader implements MeshReader {
    @Override
    public String name() {
        return "freefem";
    }

    @Override
    public String description() {
        return "FreeFEM .msh";
    }

    @Override
    public boolean recognizes(Path file, byte[] head) {
        List<List<String>> rows = Text.rows(head, 2);
        if (rows.isEmpty() || rows.get(0).size() != 3 || !Text.areCounts(rows.get(0))) {
            return false;
        }
        // Triangle's files can start with three counts too. Theirs go by name, as they must to find each other.
        return !file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(node|ele|poly|edge)")
                && (rows.size() == 1 || rows.get(1).size() <= 4);
    }

    @Override
    public Mesh read(Path file) throws IOException {
        return Scanner.read(file, FreeFemReader::read);
    }

    private static Mesh read(Scanner scanner) {
        scanner.allowComments();
        int vertices = scanner.count(scanner.integer(), "vertices", 6);
        int triangles = scanner.count(scanner.integer(), "triangles", 8);
        int edges = scanner.count(scanner.integer(), "edges", 6);
        Draft draft = new Draft();
        draft.expect(vertices, triangles);
        for (int i = 0; i < vertices; i++) {
            draft.node(scanner.real(), scanner.real(), 0);
            scanner.real();
            if (i == 0 && !scanner.atLineEnd()) {
                throw Draft.volume(scanner, "three coordinates and a label for each vertex");
            }
            endRow(scanner);
        }
        for (int i = 0; i < triangles; i++) {
            int cell = draft.cell(node(scanner, draft), node(scanner, draft), node(scanner, draft), Draft.NONE);
            draft.builder().addToRegion(scanner.label(), cell);
            endRow(scanner);
        }
        for (int i = 0; i < edges; i++) {
            int from = node(scanner, draft);
            int to = node(scanner, draft);
            draft.builder().addToGroup(scanner.label(), from, to);
            endRow(scanner);
        }
        if (!scanner.atEnd()) {
            throw scanner.fault("the file holds more than its first line counts", Cursor.DAMAGED);
        }
        draft.noteOpenEnd(scanner);
        return draft.build();
    }

    private static int node(Scanner scanner, Draft draft) {
        return draft.nodeAt(scanner.integer(), scanner);
    }

    private static void endRow(Scanner scanner) {
        if (!scanner.atLineEnd()) {
            throw scanner.unexpected("the end of the line");
        }
    }
}
