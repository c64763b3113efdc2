package io.subscale.mesh.vtk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.InputException;
import io.subscale.api.mesh.MeshSeries;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The mesh of a series is decoded once, and a file that differs from it in one number must still be noticed. */
class SeriesTest {
    private static final int[] POINTS = {0, 0, 0, 2, 0, 0, 2, 2, 0, 0, 2, 0};
    private static final int[] CORNERS = {0, 1, 2, 0, 2, 3};

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"ascii", "binary", "appended"})
    void eachTimeHasItsOwnFieldsOnTheOneMesh(String format) throws IOException {
        MeshSeries series = series(format, POINTS, CORNERS);
        for (int index : new int[] {0, 1, 2, 1, 0}) {
            assertEquals(10 * index + 3, series.fields(index).get(0).value(3, 0));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ascii", "binary", "appended"})
    void aMeshThatDiffersAtOneTimeIsRefused(String format) throws IOException {
        int[] moved = POINTS.clone();
        moved[10] = 3;
        for (int[][] mesh : new int[][][] {{moved, CORNERS}, {POINTS, {0, 1, 2, 0, 2, 1}}}) {
            MeshSeries series = series(format, mesh[0], mesh[1]);
            InputException refusal = assertThrows(InputException.class, () -> series.fields(1));
            assertTrue(refusal.getMessage().contains("the mesh moves or changes"), refusal.getMessage());
        }
    }

    /** Three times, of which the second has the given mesh. */
    private MeshSeries series(String format, int[] points, int[] corners) throws IOException {
        StringBuilder listed = new StringBuilder();
        for (int time = 0; time < 3; time++) {
            String text = grid(format, time == 1 ? points : POINTS, time == 1 ? corners : CORNERS, 10 * time);
            Files.writeString(folder.resolve(time + ".vtu"), text, ISO_8859_1);
            listed.append("<DataSet timestep='%d' file='%d.vtu'/>".formatted(time, time));
        }
        String index = "<VTKFile type='Collection'><Collection>" + listed + "</Collection></VTKFile>";
        return new VtkReader().series(Files.writeString(folder.resolve("all.pvd"), index));
    }

    private static String grid(String format, int[] points, int[] corners, int level) {
        StringBuilder appended = new StringBuilder();
        return "<VTKFile type='UnstructuredGrid' byte_order='LittleEndian'><UnstructuredGrid>"
                + "<Piece NumberOfPoints='4' NumberOfCells='2'><PointData>"
                + array(format, "Name='u'", appended, level, level + 1, level + 2, level + 3)
                + "</PointData><Points>" + array(format, "NumberOfComponents='3'", appended, points)
                + "</Points><Cells>" + array(format, "Name='offsets'", appended, 3, 6)
                + array(format, "Name='types'", appended, 5, 5)
                + array(format, "Name='connectivity'", appended, corners)
                + "</Cells></Piece></UnstructuredGrid>"
                + (appended.isEmpty() ? "" : "<AppendedData encoding='raw'>_" + appended + "</AppendedData>")
                + "</VTKFile>";
    }

    private static String array(String format, String attribute, StringBuilder appended, int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 + 4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putInt(4 * values.length).asIntBuffer().put(values);
        String tag = "<DataArray type='Int32' format='" + format + "' " + attribute;
        if (format.equals("appended")) {
            int offset = appended.length();
            appended.append(new String(bytes.array(), ISO_8859_1));
            return tag + " offset='" + offset + "'/>";
        }
        String text = format.equals("binary")
                ? Base64.getEncoder().encodeToString(bytes.array())
                : Arrays.toString(values).replaceAll("[^0-9 ]", "");
        return tag + ">" + text + "</DataArray>";
    }
}
