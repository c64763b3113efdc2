package io.subscale.mesh.xdmf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.InputException;
import io.subscale.api.mesh.EdgeGroup;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshField;
import io.subscale.api.mesh.MeshReader;
import io.subscale.api.mesh.MeshSeries;
import io.subscale.api.mesh.Region;
import io.subscale.testkit.MeshReaderContract;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The samples are those that {@code writers.py} describes. */
final class XdmfReaderTest extends MeshReaderContract {
    private static final Path SAMPLES = Path.of("src/test/resources/samples");
    private static final String SQUARE = """
            <Topology TopologyType="Quadrilateral"><DataItem Dimensions="1 4">0 1 2 3</DataItem></Topology>
            <Geometry GeometryType="XY"><DataItem Dimensions="4 2">0 0 1 0 1 1 0 1</DataItem></Geometry>
            """;
    private static final String DATA = """
            <Attribute Name="c" Center="Cell"><DataItem Dimensions="1">5</DataItem></Attribute>
            """;

    @TempDir
    Path folder;

    @Override
    protected MeshReader plugin() {
        return new XdmfReader();
    }

    @Override
    protected List<Path> samples() {
        return Stream.of("dolfinx-squares.xdmf", "meshio-XML.xdmf", "series-XML.xdmf")
                .map(SAMPLES::resolve)
                .toList();
    }

    private MeshSeries read(String domain) throws IOException {
        String text = "<Xdmf><Domain>" + domain + "</Domain></Xdmf>";
        return plugin().series(Files.writeString(folder.resolve("a.xdmf"), text));
    }

    private void assertRefused(String reason, String domain) {
        InputException refusal = assertThrows(InputException.class, () -> read(domain));
        assertTrue(refusal.reason().contains(reason), refusal::getMessage);
    }

    private void check(Path file) throws IOException {
        MeshSeries series = plugin().series(file);
        Mesh mesh = series.mesh();
        String name = file.getFileName().toString();
        assertEquals(name.startsWith("meshio") ? List.of() : List.of(0.0, 0.5, 1.0), series.times());
        for (int k = series.times().isEmpty() ? 2 : 0; k < 3; k++) {
            MeshField u = (k == 2 ? mesh.fields() : series.fields(k)).get(0);
            for (int v = 0; v < 6; v++) {
                assertEquals(mesh.x(v) + k, u.value(u.tuple(v), 0), 1e-14, name);
                assertEquals(10 * mesh.y(v), u.value(u.tuple(v), 1), 1e-14, name);
            }
        }
        if (!name.startsWith("series")) {
            EdgeGroup side = mesh.groups().get(0);
            assertEquals(List.of(7, 1), List.of(side.id(), side.size()));
            assertEquals(0, mesh.x(mesh.corner(side.cell(0), side.side(0))));
            Region right = mesh.regions().get(1);
            assertEquals(
                    1,
                    IntStream.range(0, right.size())
                            .mapToDouble(i -> mesh.area(right.cell(i)))
                            .sum());
            assertTrue(mesh.x(mesh.corner(right.cell(0), 0)) + mesh.x(mesh.corner(right.cell(0), 2)) >= 2);
        }
        assertEquals(List.of(), mesh.warnings());
    }

    @Test
    void readsTimesAndTags() throws IOException {
        for (Path sample : samples()) {
            check(sample);
        }
    }

    @Test
    @Tag("external")
    void readsWhatMeshioAndDolfinxWrite() throws Exception {
        String script =
                Path.of("src/test/resources/writers.py").toAbsolutePath().toString();
        Process python = new ProcessBuilder("/usr/bin/python3", script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, python.waitFor(), log);
        for (String name : List.of("meshio-HDF", "meshio-Binary", "series-HDF", "dolfinx-triangles", "dolfinx-ascii")) {
            check(folder.resolve(name + ".xdmf"));
        }
    }

    @Test
    void warnsOfCellsThatAreMarkedAsHidden() throws IOException {
        String text = Files.readString(SAMPLES.resolve("meshio-XML.xdmf")).replace("gmsh:physical", "vtkGhostType");
        Path file = folder.resolve("marked.xdmf");
        assertEquals(
                List.of(), new XdmfReader().read(Files.writeString(file, text)).warnings());
        Files.writeString(file, text.replace("7\n1\n2\n2", "0\n0\n32\n0"));
        assertTrue(new XdmfReader().read(file).warnings().get(0).contains("hidden"));
    }

    @Test
    void followsReferencesAndAListOfTimes() throws IOException {
        String grid = """
                <Grid><Topology Reference="/Xdmf/Domain/Topology[1]"/><xi:include xpointer="element(/1/1/2)"/>%s</Grid>
                """.formatted(DATA);
        MeshSeries series = read(SQUARE + """
                <Grid GridType="Collection" CollectionType="Temporal">
                <Time TimeType="List"><DataItem Dimensions="2">3 4.5</DataItem></Time>%s%s</Grid>
                """.formatted(grid, grid.replace(">5<", ">6<")));
        assertEquals(List.of(3.0, 4.5), series.times());
        assertEquals(5, series.fields(0).get(0).value(0, 0));
        assertEquals(6, series.fields(1).get(0).value(0, 0));
    }

    @Test
    void joinsBoxesOfADataset() throws IOException {
        Files.copy(SAMPLES.resolve("dolfinx-squares.h5"), folder.resolve("a.h5"));
        String column = """
                <DataItem ItemType="HyperSlab"><DataItem Dimensions="3 2">0 %d 1 1 6 1</DataItem>
                <DataItem Dimensions="6 2" Format="HDF">a.h5:/Mesh/mesh/geometry</DataItem></DataItem>
                """;
        Mesh mesh = read("""
                <Grid><Topology Type="Quadrilateral">
                <DataItem Dimensions="2 4" Format="HDF">a.h5:/Mesh/mesh/topology</DataItem></Topology>
                <Geometry Type="X_Y">%1$s%2$s</Geometry>
                <Attribute Name="yx"><DataItem ItemType="Function" Function="JOIN($0, $1)">%2$s%1$s</DataItem></Attribute>
                <Attribute Name="sum"><DataItem ItemType="Function" Function="$0 + $1">%1$s%2$s</DataItem></Attribute>
                </Grid>
                """.formatted(column.replace("%d", "0"), column.replace("%d", "1")))
                .mesh();
        MeshField swapped = mesh.fields().get(0);
        assertEquals(2, mesh.area(0) + mesh.area(1));
        for (int v = 0; v < 6; v++) {
            assertEquals(mesh.x(v), swapped.value(swapped.tuple(v), 1));
        }
        assertTrue(mesh.warnings().get(0).contains("sum"));
    }

    @Test
    void takesOneLayerOfPrismsForItsFace() throws IOException {
        String prism = """
                <Grid><Topology TopologyType="Wedge"><DataItem Dimensions="6">0 1 2 3 4 5</DataItem></Topology>
                <Geometry><DataItem Dimensions="6 3">0 0 0 2 0 0 0 0 3 0 1 0 2 1 0 0 1 3</DataItem></Geometry></Grid>
                """;
        assertEquals(3, read(prism).mesh().area(0));
        assertRefused("3D", prism.replace("Wedge", "Tetrahedron").replace("6\">0 1 2 3 4 5", "4\">0 1 2 3"));
    }

    @Test
    void refusesAMeshThatMovesOrIsInPieces() throws IOException {
        String collection = "<Grid GridType='Collection' CollectionType='%s'><Grid>%s</Grid><Grid>%s</Grid></Grid>";
        String moved = SQUARE.replace("1 1 0 1<", "1 2 0 1<") + DATA;
        assertEquals(
                2, read(collection.formatted("Temporal", moved, moved)).times().size());
        assertRefused("moves", collection.formatted("Temporal", SQUARE + DATA, moved));
        assertRefused("decomposed", collection.formatted("Spatial", SQUARE + DATA, moved));
    }

    @Test
    void opensNoOtherXmlAndExpandsNoEntity() throws IOException {
        Files.writeString(folder.resolve("other.xml"), "<Grid>" + SQUARE + "</Grid>");
        assertRefused("another XML file", "<xi:include href='other.xml'/>");
        String url = folder.resolve("a.h5").toUri() + ":/x";
        assertRefused("no local file", "<Grid>" + SQUARE.replace("4\">0 1 2 3", "4\" Format='HDF'>" + url) + "</Grid>");
        assertRefused("circle", "<Grid><xi:include xpointer='xpointer(/Xdmf/Domain/Grid)'/></Grid>");
        Path file = Files.writeString(
                folder.resolve("entity.xdmf"),
                "<!DOCTYPE Xdmf [<!ENTITY grid SYSTEM 'other.xml'>]><Xdmf><Domain>&grid;</Domain></Xdmf>");
        assertTrue(assertThrows(InputException.class, () -> plugin().read(file))
                .reason()
                .contains("entity"));
    }
}
