package io.subscale.mesh.vtk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.mesh.Mesh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class PolygonalDataTest {
    private static final String POINTS = """
            # vtk DataFile Version 3.0
            A square
            ASCII
            DATASET POLYDATA
            POINTS 4 float
            0 0 0 1 0 0 1 1 0 0 1 0
            """;
    private static final String HALF = POINTS + "POLYGONS 1 4\n3 0 1 2\n";

    private static Mesh read(Path folder, String text) throws IOException {
        return new VtkReader().read(Files.writeString(folder.resolve("square.vtk"), text));
    }

    private static List<String> doubts(Mesh mesh) {
        return mesh.notes().stream().filter(note -> note.contains("truncated")).toList();
    }

    @Test
    void aFileCutBeforeItsStripsIsReadWithANote(@TempDir Path folder) throws IOException {
        Mesh mesh = read(folder, HALF);
        assertEquals(1, mesh.cellCount());
        assertTrue(doubts(mesh).get(0).contains("strips"), mesh.notes().toString());
    }

    @Test
    void wholeFilesGetNone(@TempDir Path folder) throws IOException {
        assertEquals(List.of(), doubts(read(folder, HALF + "TRIANGLE_STRIPS 1 4\n3 0 2 3\n")));
        assertEquals(List.of(), doubts(read(folder, POINTS + "POLYGONS 1 5\n4 0 1 2 3\n")));
        assertEquals(List.of(), doubts(read(folder, HALF + "CELL_DATA 1\nVECTORS U float\n1 0 0\n")));
    }
}
