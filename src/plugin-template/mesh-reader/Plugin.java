package @package@;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.subscale.api.InputException;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshBuilder;
import io.subscale.api.mesh.MeshReader;
import java.io.IOException;
import java.io.LineNumberReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;

/**
 * Reads plane meshes in the Object File Format: a line {@code OFF}, the numbers of vertices and faces, a line
 * {@code x y z} for each vertex, and a line {@code 3 a b c} or {@code 4 a b c d} for each face. The builder turns
 * clockwise cells and refuses degenerate ones. For labels, see its {@code addToGroup} and {@code addToRegion}.
 */
@Component
public final class @Class@ implements MeshReader {
    @Override
    public String name() {
        return "@name@";
    }

    @Override
    public String description() {
        return "Object File Format (.off)";
    }

    @Override
    public boolean recognizes(Path file, byte[] head) {
        return new String(head, ISO_8859_1).lines().limit(1).anyMatch(line -> line.strip().equals("OFF"));
    }

    @Override
    public Mesh read(Path file) throws IOException {
        LineNumberReader lines = new LineNumberReader(Files.newBufferedReader(file, ISO_8859_1));
        MeshBuilder mesh = new MeshBuilder();
        try (lines) {
            lines.readLine();
            String[] counts = words(lines, 2);
            readVertices(lines, Integer.parseInt(counts[0]), mesh);
            for (int left = Integer.parseInt(counts[1]); left > 0; left--) {
                addFace(words(lines, 4), mesh);
            }
        } catch (NumberFormatException failure) {
            throw new InputException(file + ":" + lines.getLineNumber(), "a number is malformed", "Correct it.");
        } catch (InputException fault) {
            throw fault.at(file + ":" + lines.getLineNumber());
        }
        return mesh.build();
    }

    private static void readVertices(LineNumberReader lines, int count, MeshBuilder mesh) throws IOException {
        for (int left = count; left > 0; left--) {
            String[] xyz = words(lines, 3);
            if (Double.parseDouble(xyz[2]) != 0) {
                throw new InputException("", "z is " + xyz[2], "Give a mesh in the plane z = 0.");
            }
            mesh.vertex(Double.parseDouble(xyz[0]), Double.parseDouble(xyz[1]));
        }
    }

    private static void addFace(String[] face, MeshBuilder mesh) {
        int a = Integer.parseInt(face[1]);
        int b = Integer.parseInt(face[2]);
        int c = Integer.parseInt(face[3]);
        if (face[0].equals("3")) {
            mesh.triangle(a, b, c);
        } else if (face[0].equals("4") && face.length > 4) {
            mesh.quadrilateral(a, b, c, Integer.parseInt(face[4]));
        } else {
            throw new InputException("", "the face is not a whole triangle or quadrilateral", "Triangulate the mesh.");
        }
    }

    /** The words of the next line that is neither blank nor a comment. */
    private static String[] words(LineNumberReader lines, int least) throws IOException {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            String content = line.split("#", 2)[0].strip();
            if (!content.isEmpty()) {
                String[] words = content.split("\\s+");
                if (words.length < least) {
                    throw new InputException("", "the line has fewer than " + least + " numbers", "Complete it.");
                }
                return words;
            }
        }
        throw new InputException("", "the file ends early", "Copy or export it again.");
    }
}
