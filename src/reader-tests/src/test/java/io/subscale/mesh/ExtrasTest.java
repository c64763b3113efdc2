package io.subscale.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.InputException;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshSeries;
import io.subscale.mesh.medit.MeditReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Gmsh and Medit files say beside their cells. */
final class ExtrasTest {
    @AutoClose
    private final Samples samples = new Samples();

    /** A square of two triangles; its elements and further sections are filled in. */
    private static final String SQUARE = """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $Nodes
            5 1 0 0 0 2 1 0 0 3 1 1 0 4 0 1 0 5 0.5 -0.25 0
            $EndNodes
            $Elements
            %s
            $EndElements
            """;

    private static final String WHOLE = SQUARE.formatted("2 1 2 0 1 2 3 2 2 0 1 3 4");
    private static final String VIEW = "$ElementData\n1\n\"%s\"\n1\n%s\n3\n%s\n1\n2\n1 %s\n2 0\n$EndElementData\n";

    ExtrasTest() throws IOException {}

    private Path file(String name, String text) throws IOException {
        return Files.writeString(samples.file(name), text);
    }

    @Test
    void appendedViewsRepeatTheMeshAndKeepTheirTimes() throws IOException {
        String steps = VIEW.formatted("c", 0.5, 0, 7) + VIEW.formatted("c", 2, 1, 8);
        MeshSeries series = Readers.series(file("a", WHOLE + steps + WHOLE + VIEW.formatted("k", 0, 0, 3)));
        assertEquals(List.of(0.5, 2.0), series.times());
        assertFalse(series.followedByDefault());
        assertEquals(7, Readers.value(series.fields(0), "c", 0, 0));
        assertEquals(3, Readers.value(series.fields(0), "k", 0, 0));
        assertEquals(8, Readers.value(series.mesh().fields(), "c", 0, 0));
        RefusalsTest.assertRefused(file("b", WHOLE + WHOLE.replace("-0.25", "-0.35")), "defined twice");
    }

    @Test
    void aCellInTwoGroupsHasTheDataOfEitherListing() throws IOException {
        String twice = SQUARE.formatted("3 9 2 1 5 1 2 3 1 2 1 6 1 2 3 2 2 1 6 1 3 4");
        assertEquals(
                7,
                Readers.value(
                        Readers.read(file("a", twice + VIEW.formatted("k", 0, 0, 7)))
                                .fields(),
                        "k",
                        0,
                        0));
    }

    @ParameterizedTest
    @CsvSource({"1, 2, 0", "2, 2, 1", "1, 1, 1", "1, 3, 1"})
    void missingPartitionsAreWarnedOf(int first, int second, int warnings) throws IOException {
        String cells = "2 1 2 4 1 1 1 " + first + " 1 2 3 2 2 4 1 1 1 " + second + " 1 3 4";
        assertEquals(
                warnings,
                Readers.read(file("a", SQUARE.formatted(cells))).warnings().size());
    }

    @Test
    void periodicPairsAndCurvedLinesAreKept() throws IOException {
        String links = "$Periodic\n1\n1 2 4\n3\n2 1\n3 4\n8 9\n$EndPeriodic\n";
        Mesh mesh = Readers.read(file("a", SQUARE.formatted("3 7 8 0 2 1 5 1 2 0 1 2 3 2 2 0 1 3 4") + links));
        assertArrayEquals(new int[] {1, 0, 2, 3}, mesh.periodicPairs());
        assertArrayEquals(new double[] {0.25, -0.1875}, mesh.pointOnSide(0, 0, 0.25), 1e-15);
        assertFalse(mesh.isCurved(0, 1));
    }

    @Test
    void meditDataGoWithTheMeshBesideThemOrAGivenOne() throws IOException {
        String data = "MeshVersionFormatted 2 Dimension 2 SolAtVertices 6 2 1 2 " + "1 2 3 ".repeat(5) + "4 5 6 End\n";
        Mesh beside = Readers.read(file("channel.sol", data));
        assertEquals(4, Readers.value(beside.fields(), "sol1", 5, 0));
        assertEquals(6, Readers.value(beside.fields(), "sol2", 5, 1));
        Path alone = file("alone.sol", data);
        RefusalsTest.assertRefused(alone, "holds only data");
        MeditReader reader = new MeditReader();
        assertEquals(5, Readers.value(reader.series(alone, beside).mesh().fields(), "sol2", 5, 0));
        Mesh other = Readers.read(file("a", WHOLE));
        String message = assertThrows(InputException.class, () -> reader.series(alone, other))
                .getMessage();
        assertTrue(message.contains("for 6 vertices, but the mesh has 5"), message);
    }

    @Test
    void anExtrudedLayerHasItsRimAsGroupsAndItsVolumesAsRegions() throws IOException {
        Path root = Path.of(System.getProperty("subscale.root"));
        Mesh mesh = Readers.read(root.resolve("plugins/mesh-gmsh/src/test/resources/extras/layer.msh"));
        assertEquals(2, Readers.area(mesh));
        assertEquals(
                List.of("inlet"),
                mesh.groups().stream().map(group -> group.name()).toList());
        assertEquals(1, Readers.length(mesh, Readers.group(mesh, 1)));
        assertEquals("water", mesh.regions().get(0).name());
        assertEquals(8, Readers.value(mesh.fields(), "c", 0, 0));
    }

    @Test
    void theWallsOfAnAdaptedMeshAreKept() throws IOException {
        String lines = SQUARE.formatted("4 1 2 0 1 2 3 2 2 0 1 3 4 3 1 2 7 7 1 2 4 1 2 8 8 2 3");
        Mesh mesh = Readers.read(file("a", lines + "$ClosedGroups\n1\n8\n$EndClosedGroups\n"));
        assertFalse(Readers.group(mesh, 7).closed());
        assertTrue(Readers.group(mesh, 8).closed());
    }
}
