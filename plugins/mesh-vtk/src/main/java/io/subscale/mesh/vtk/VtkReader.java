package io.subscale.mesh.vtk;

import io.subscale.api.InputException;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshReader;
import io.subscale.library.scan.Scanner;
import io.subscale.library.scan.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Reads VTK's legacy and XML files: unstructured grids, polygonal data and flat structured grids. */
@Component
public final class VtkReader implements MeshReader {
    @Override
    public String name() {
        return "vtk";
    }

    @Override
    public String description() {
        return "Legacy .vtk to version 5.1, and .vtu, .pvtu, .vtp, .vts, .vtr and .vti";
    }

    @Override
    public boolean recognizes(Path file, byte[] head) {
        String text = Text.head(head);
        return text.startsWith("<")
                ? text.contains("<VTKFile") || text.contains("<!DOCTYPE VTKFile")
                : text.regionMatches(true, 0, "# vtk DataFile", 0, "# vtk DataFile".length());
    }

    @Override
    public Mesh read(Path file) throws IOException {
        return Scanner.read(file, scanner -> new Assembly(pieces(file, scanner)).mesh());
    }

    @Override
    public List<Path> companions(Path file) {
        try {
            return Scanner.read(
                    file, scanner -> scanner.peekWord() == '<' ? new XmlFile(scanner).sources(file) : List.of());
        } catch (IOException | InputException unreadable) {
            // Reading the file will report it.
            return List.of();
        }
    }

    private static List<Piece> pieces(Path file, Scanner scanner) {
        if (scanner.peekWord() != '<') {
            return List.of(new LegacyFile(scanner).read());
        }
        XmlFile xml = new XmlFile(scanner);
        List<Path> sources = xml.sources(file);
        return sources.isEmpty()
                ? xml.read()
                : sources.stream()
                        .flatMap(source -> listedPieces(source).stream())
                        .toList();
    }

    /** The pieces in a file that a parallel file lists. It cannot list further files in turn. */
    private static List<Piece> listedPieces(Path source) {
        if (!Files.isRegularFile(source)) {
            throw new InputException(
                    "", "its piece " + source + " is missing", "Keep the pieces with the file that lists them.");
        }
        try {
            return Scanner.read(source, scanner -> new XmlFile(scanner).read());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
