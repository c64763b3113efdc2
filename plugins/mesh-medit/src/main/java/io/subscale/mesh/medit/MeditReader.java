package io.subscale.mesh.medit;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshReader;
import io.subscale.library.scan.Scanner;
import io.subscale.library.scan.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Reads the format of Medit, Mmg and BAMG, as text or binary. */
@Component
public final class MeditReader implements MeshReader {
    @Override
    public String name() {
        return "medit";
    }

    @Override
    public String description() {
        return "Medit .mesh and .meshb";
    }

    @Override
    public boolean recognizes(Path file, byte[] head) {
        if (BinaryFile.recognizes(head)) {
            return true;
        }
        List<List<String>> rows = Text.rows(head, 1);
        String first = rows.isEmpty() ? "" : rows.get(0).get(0);
        return first.equalsIgnoreCase("MeshVersionFormatted") || first.equalsIgnoreCase("Dimension");
    }

    @Override
    public Mesh read(Path file) throws IOException {
        return Scanner.read(
                file, scanner -> scanner.peek() <= 1 ? BinaryFile.read(scanner) : new TextFile(scanner).read());
    }
}
