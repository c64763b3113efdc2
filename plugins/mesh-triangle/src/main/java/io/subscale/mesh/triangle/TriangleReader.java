package io.subscale.mesh.triangle;

import io.subscale.api.InputException;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshReader;
import io.subscale.library.scan.Scanner;
import io.subscale.library.scan.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;

/** Reads the files of Shewchuk's Triangle. Any one of them may be named; the others lie beside it. */
@Component
public final class TriangleReader implements MeshReader {
    private static final List<String> EXTENSIONS = List.of("node", "ele", "poly", "edge");

    @Override
    public String name() {
        return "triangle";
    }

    @Override
    public String description() {
        return "Triangle .node and .ele, with .poly or .edge for the boundary";
    }

    @Override
    public boolean recognizes(Path file, byte[] head) {
        if (!EXTENSIONS.contains(extension(file).toLowerCase(Locale.ROOT))) {
            return false;
        }
        List<List<String>> rows = Text.rows(head, 1);
        return !rows.isEmpty() && Text.areCounts(rows.get(0).subList(0, 1));
    }

    @Override
    public List<Path> companions(Path file) {
        return EXTENSIONS.stream()
                .map(extension -> sibling(file, extension))
                .filter(sibling -> !sibling.equals(file))
                .toList();
    }

    @Override
    public Mesh read(Path file) throws IOException {
        Path nodes = sibling(file, "node");
        Path triangles = sibling(file, "ele");
        Path segments = sibling(file, "poly");
        Path edges = sibling(file, "edge");
        if (!Files.isRegularFile(triangles)) {
            throw missing(file, triangles);
        }
        Triangulation mesh = new Triangulation();
        Path vertices = Files.isRegularFile(nodes) || !Files.isRegularFile(segments) ? nodes : segments;
        if (!Files.isRegularFile(vertices) || Scanner.read(vertices, mesh::readNodes) == 0) {
            throw missing(file, nodes);
        }
        Scanner.read(triangles, mesh::readTriangles);
        int labelled = Files.isRegularFile(edges) ? Scanner.read(edges, mesh::readEdges) : 0;
        if (labelled == 0 && Files.isRegularFile(segments)) {
            labelled = Scanner.read(segments, mesh::readSegments);
        }
        return mesh.build(labelled > 0);
    }

    private static InputException missing(Path file, Path wanted) {
        return new InputException(
                file.toString(),
                "Triangle's mesh needs " + wanted.getFileName() + " beside this file, and it is missing or empty",
                "Keep the .node and .ele files together, and name Triangle's output (NAME.1.ele), not its input.");
    }

    private static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.indexOf('.') < 0 ? "" : name.substring(name.lastIndexOf('.') + 1);
    }

    private static Path sibling(Path file, String extension) {
        String name = String.valueOf(file.getFileName());
        String own = extension(file);
        if (own.equalsIgnoreCase(extension)) {
            return file;
        }
        boolean capitals = own.equals(own.toUpperCase(Locale.ROOT));
        return file.resolveSibling(name.substring(0, name.length() - own.length())
                + (capitals ? extension.toUpperCase(Locale.ROOT) : extension));
    }
}
