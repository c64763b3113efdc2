package io.subscale.engine;

import io.subscale.api.InputException;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshReader;
import io.subscale.engine.plugin.Installed;
import io.subscale.engine.plugin.Kind;
import io.subscale.engine.plugin.Plugins;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads a mesh file with whichever reader recognizes its content. */
public final class MeshFiles {
    private static final int HEAD_BYTES = 64 * 1024;

    private final List<Installed<MeshReader>> readers;

    public MeshFiles(Plugins plugins) {
        readers = plugins.all(Kind.READER);
    }

    /** The reader for a file, if any recognizes it. */
    public Optional<Installed<MeshReader>> reader(Path file) {
        byte[] head = head(file);
        return readers.stream()
                .filter(reader -> reader.call(() -> reader.plugin().recognizes(file, head)))
                .findFirst();
    }

    public Mesh read(Path file) {
        Installed<MeshReader> reader = reader(file).orElseThrow(() -> unrecognized(file));
        try {
            return reader.call(() -> {
                try {
                    return reader.plugin().read(file);
                } catch (IOException | UncheckedIOException failure) {
                    throw unreadable(file, failure);
                }
            });
        } catch (InputException fault) {
            throw fault.place().isEmpty() ? fault.at(file.toString()) : fault;
        }
    }

    private InputException unrecognized(Path file) {
        List<String> formats =
                readers.stream().map(reader -> reader.info().name()).toList();
        return new InputException(
                file.toString(),
                head(file).length == 0 ? "the file is empty" : "the content is in no known mesh format",
                "Save the mesh in one of these formats: " + String.join(", ", formats) + ".");
    }

    private static byte[] head(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    file.toString(), Files.exists(file) ? "this is not a file" : "no such file", "Check the path.");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            return stream.readNBytes(HEAD_BYTES);
        } catch (IOException failure) {
            throw unreadable(file, failure);
        }
    }

    private static InputException unreadable(Path file, Exception failure) {
        return new InputException(
                file.toString(), "the file cannot be read (" + failure + ")", "Check its permissions and its disk.");
    }
}
