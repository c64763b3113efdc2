package io.subscale.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.InputException;
import io.subscale.api.mesh.EdgeGroup;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshField;
import io.subscale.api.mesh.MeshSeries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** VTK's times, blocks, pieces and marks. */
final class VtkKindsTest {
    private static final String IMAGE = "# vtk DataFile Version 3.0\n\nASCII\nDATASET STRUCTURED_POINTS\n";
    private static final String PIECE = """
            <Piece NumberOfPoints="4" NumberOfCells="1">
            <Points><DataArray type="Float64" NumberOfComponents="3">%s 0 0 %s 0 0 %2$s 1 0 %1$s 1 0</DataArray></Points>
            <Cells><DataArray type="Int32" Name="connectivity">0 1 2 3</DataArray>
            <DataArray type="Int32" Name="offsets">4</DataArray><DataArray type="UInt8" Name="types">9</DataArray></Cells>
            <CellData><DataArray type="UInt8" Name="vtkGhostType">%s</DataArray></CellData>
            <PointData>%s</PointData></Piece>
            """;

    private final Path duct =
            Path.of(System.getProperty("subscale.root"), "plugins/mesh-vtk/src/test/resources/series");

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path grid(String name, String attributes, String pieces) throws IOException {
        return file(
                name,
                "<VTKFile type='UnstructuredGrid'><UnstructuredGrid " + attributes + ">" + pieces
                        + "</UnstructuredGrid></VTKFile>");
    }

    private Path collection(String... files) throws IOException {
        StringBuilder list = new StringBuilder("<VTKFile type='Collection'><Collection>");
        for (int i = 0; i < files.length; i += 2) {
            list.append("<DataSet timestep='%s' file='%s'/>".formatted(files[i], files[i + 1]));
        }
        return file("all.pvd", list + "</Collection></VTKFile>");
    }

    private static String array(String name, String more, String values) {
        return "<DataArray type='Float64' Name='" + name + "' " + more + ">" + values + "</DataArray>";
    }

    @ParameterizedTest
    @CsvSource({"duct.pvd, ''", "duct.vtm.series, inlet"})
    void aSeriesThatIsOneCellThickAlongYIsItsPlaneMesh(String name, String groups) throws IOException {
        MeshSeries series = Readers.series(duct.resolve(name));
        Mesh mesh = series.mesh();
        assertEquals(List.of(0.1, 0.3), series.times());
        assertTrue(series.followedByDefault());
        assertEquals(1.5, Readers.area(mesh));
        assertEquals(
                groups,
                String.join("", mesh.groups().stream().map(EdgeGroup::name).toList()));
        mesh.groups().forEach(group -> assertEquals(1, Readers.length(mesh, group)));
        assertEquals(1, Readers.value(series.fields(0), "U", 1, 0));
        assertEquals(7, Readers.value(series.fields(0), "U", 1, 1));
        assertEquals(2, Readers.value(mesh.fields(), "U", 1, 0));
        assertEquals(List.of(0.1), Readers.series(duct.resolve("duct0.vtu")).times());
    }

    @Test
    void aMeshThatMovesIsRefusedAndATimeIsReadOnlyWhenAskedFor() throws IOException {
        grid("a.vtu", "", PIECE.formatted(0, 1, 0, ""));
        grid("b.vtu", "", PIECE.formatted(0, 2, 0, ""));
        RefusalsTest.assertRefused(collection("0", "a.vtu", "1", "b.vtu"), "the mesh moves");
        RefusalsTest.assertRefused(collection("0", "a.vtu", "1", "lost.vtu", "2", "a.vtu"), "lost.vtu is missing");
        MeshSeries series = Readers.series(collection("0", "a.vtu", "1", "b.vtu", "2", "a.vtu"));
        assertTrue(assertThrows(InputException.class, () -> series.fields(1))
                .getMessage()
                .contains("at time 1.0"));
    }

    @Test
    void filesOfOneTimeAndOneMeshPoolTheirFields() throws IOException {
        grid("a.vtu", "", PIECE.formatted(0, 1, 0, array("a", "", "1 1 1 1")));
        grid("b.vtu", "", PIECE.formatted(0, 1, 0, array("b", "", "2 2 2 2")));
        List<MeshField> fields =
                Readers.read(collection("0", "a.vtu", "0", "b.vtu")).fields();
        assertEquals(List.of(1.0, 2.0), List.of(Readers.value(fields, "a", 0, 0), Readers.value(fields, "b", 0, 0)));
    }

    @Test
    void oneFileMayHoldSeveralTimes() throws IOException {
        String arrays = array("c", "TimeStep='0 1'", "1 1 1 1") + array("c", "TimeStep='2'", "3 3 3 3");
        MeshSeries series = Readers.series(grid("a", "TimeValues='0 5 7'", PIECE.formatted(0, 1, 0, arrays)));
        assertEquals(List.of(0.0, 5.0, 7.0), series.times());
        assertEquals(1, Readers.value(series.fields(1), "c", 0, 0));
        assertEquals(3, Readers.value(series.mesh().fields(), "c", 0, 0));
    }

    @Test
    void piecesMeetDespiteRoundingAndOwnersGiveTheData() throws IOException {
        String left = PIECE.formatted(0, 1, 0, array("vtkGhostType", "", "0 1 1 0") + array("c", "", "0 -9 -9 0"));
        String data = array("c", "", "1 2 2 1") + array("vtkGhostType", "", "0 0 0 0");
        String ghost = PIECE.formatted(2, 3, 1, data);
        Mesh mesh = Readers.read(grid("a", "", left + PIECE.formatted(1 + 1e-9, 2, 0, data) + ghost));
        assertEquals(List.of(2, 6), List.of(mesh.cellCount(), mesh.vertexCount()));
        assertEquals(1, Readers.value(mesh.fields(), "c", 1, 0));
        assertEquals(List.of(), mesh.warnings());
        assertTrue(Readers.read(grid("b", "", left)).warnings().get(0).contains("one partition"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4 2 1 | CELL_DATA 3 SCALARS vtkGhostType unsigned_char 0 0 32                | 2
            4 2 1 | CELL_DATA 3 SCALARS vtkGhostLevels unsigned_char 0 0 2               | 2
            4 2 1 | POINT_DATA 8 FIELD f 1 vtkGhostType 1 8 unsigned_char 0 0 2 0 0 0 0 0 | 1
            4 2 1 | POINT_DATA 8 FIELD f 1 vtkValidPointMask 1 8 char 1 1 1 0 1 1 1 0     | 2
            4 3 2 | CELL_DATA 6 SCALARS vtkGhostType unsigned_char 0 0 0 0 0 8           | 5
            4 2 3 |                                                                      | 6
            2 4 3 |                                                                      | 6
            """)
    void gridsLoseTheirHiddenCellsAndTheirThickness(String sizes, String data, double area) throws IOException {
        String arrays = data == null ? "" : data.replace("unsigned_char ", "unsigned_char\n");
        assertEquals(area, Readers.area(Readers.read(file("a", IMAGE + "DIMENSIONS " + sizes + "\n" + arrays + "\n"))));
    }

    @Test
    void coloursAreBytesAndAComponentMayHaveNoName() throws IOException {
        String data =
                "CELL_DATA 1\nVECTORS U float\n1 2 3\nMETADATA\nCOMPONENT_NAMES\nu\n\nw\n\nCOLOR_SCALARS material 1\n0.0117647\n";
        Mesh mesh = Readers.read(file("a", IMAGE + "FIELD f 1 TIME 1 1 double 4.5\nDIMENSIONS 2 2 1\n" + data));
        assertEquals(3, mesh.regions().get(0).id());
        assertEquals(List.of(4.5), Readers.series(folder.resolve("a")).times());
    }

    @Test
    void aPolyhedronOfOneLayerIsItsFace() throws IOException {
        String prism = """
                # vtk DataFile Version 3.0

                ASCII
                DATASET UNSTRUCTURED_GRID
                POINTS 10 float 0 0 0 2 0 0 2 1 0 1 2 0 0 1 0 0 0 1 2 0 1 2 1 1 1 2 1 0 1 1
                CELLS 1 39 38 7 4 0 1 6 5 4 3 4 9 8 4 1 2 7 6 4 2 3 8 7 4 4 0 5 9 5 0 4 3 2 1 5 5 6 7 8 9
                CELL_TYPES 1 42
                """;
        assertEquals(3, Readers.area(Readers.read(file("a", prism))));
        RefusalsTest.assertRefused(file("b", prism.replace("1 2 1 0 1 1", "1 2 3 0 1 1")), "3D");
    }

    @Test
    void anOverstatedListOfIndicesIsRead() throws IOException {
        // The four indices take 16 bytes, and their header says 64.
        String piece =
                PIECE.formatted(0, 1, 0, "").replace(">0 1 2 3<", " format='binary'>QAAAAAAAAAABAAAAAgAAAAMAAAA=<");
        assertEquals(1, Readers.area(Readers.read(grid("a", "", piece))));
    }

    @Test
    void cellsThatEachHaveTheirOwnPointsAreWelded() throws IOException {
        String soup = "POLYDATA\nPOINTS 6 float 0 0 0 1 0 0 0 1 0 1 0 0 1 1 0 0 1 0\nPOLYGONS 2 8 3 0 1 2 3 3 4 5\n";
        Mesh mesh = Readers.read(file("a", IMAGE.replace("STRUCTURED_POINTS\n", soup)));
        assertEquals(4, mesh.vertexCount());
        assertTrue(mesh.warnings().get(0).contains("equal points are merged"));
    }
}
