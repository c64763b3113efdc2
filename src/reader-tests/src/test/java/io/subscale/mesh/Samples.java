package io.subscale.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.subscale.api.mesh.EdgeGroup;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshField;
import io.subscale.api.mesh.Region;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Scratch copies of the readers' sample files. All hold one channel of two unit squares: regions 1 and 2, groups 1 at
 * x = 0 and 2 at x = 2, and perhaps the velocity U = (x + 0.5, -y).
 */
final class Samples implements AutoCloseable {
    private final Path folder = Files.createTempDirectory("samples");
    private final List<Path> files = new ArrayList<>();

    Samples() throws IOException {
        Path plugins = Path.of(System.getProperty("subscale.root"), "plugins");
        for (String format : List.of("freefem", "gmsh", "medit", "triangle", "vtk")) {
            for (Path sample : list(plugins.resolve("mesh-" + format + "/src/test/resources/samples"))) {
                files.add(Files.copy(sample, folder.resolve(sample.getFileName())));
            }
        }
    }

    List<Path> all() {
        return files;
    }

    List<Path> texts() {
        return files.stream()
                .filter(file -> !file.getFileName().toString().matches(".*(binary|raw|base64|inline|meshb).*"))
                .toList();
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    /** Replaces text in a sample, leaving every other byte as it is. */
    Path edit(String name, String from, String to) throws IOException {
        String content = Files.readString(file(name), StandardCharsets.ISO_8859_1);
        if (!content.contains(from)) {
            throw new AssertionError(name + " has no " + from);
        }
        return Files.writeString(file(name), content.replace(from, to), StandardCharsets.ISO_8859_1);
    }

    static void assertChannel(Mesh mesh, String what) {
        assertEquals(6, mesh.vertexCount(), what);
        assertEquals(2, Readers.area(mesh), what);
        assertEquals(List.of(1, 2), mesh.groups().stream().map(EdgeGroup::id).toList(), what);
        for (EdgeGroup group : mesh.groups()) {
            assertEquals(1, Readers.length(mesh, group), what);
            assertEquals(2 * group.id() - 2, mesh.x(mesh.corner(group.cell(0), group.side(0))), what);
        }
        assertEquals(List.of(1, 2), mesh.regions().stream().map(Region::id).toList(), what);
        for (Region region : mesh.regions()) {
            int[] cells = IntStream.range(0, region.size()).map(region::cell).toArray();
            assertEquals(1, IntStream.of(cells).mapToDouble(mesh::area).sum(), what);
        }
        for (MeshField field : mesh.fields()) {
            for (int vertex = 0; field.name().equals("U") && vertex < mesh.vertexCount(); vertex++) {
                assertEquals(mesh.x(vertex) + 0.5, field.value(field.tuple(vertex), 0), what);
                assertEquals(0, mesh.y(vertex) + field.value(field.tuple(vertex), 1), 0, what);
            }
        }
    }

    private static List<Path> list(Path directory) throws IOException {
        try (Stream<Path> entries = Files.list(directory)) {
            return entries.sorted().toList();
        }
    }

    @Override
    public void close() throws IOException {
        for (Path file : list(folder)) {
            Files.delete(file);
        }
        Files.delete(folder);
    }
}
