package io.subscale.mesh.vtk;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshReader;
import io.subscale.library.scan.Scanner;
import io.subscale.library.scan.Text;
import java.io.IOException;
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
        return "Legacy .vtk to version 5.1, and .vtu, .vtp, .vts, .vtr and .vti";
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
        return Scanner.read(file, scanner -> {
            List<Piece> pieces =
                    scanner.peekWord() == '<' ? new XmlFile(scanner).read() : List.of(new LegacyFile(scanner).read());
            return new Assembly(pieces).mesh();
        });
    }
}
