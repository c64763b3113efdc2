package io.subscale.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.InputException;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The contract of a {@link MeshReader}: it knows its files by their content and claims no others, reads alike in every
 * locale, and answers a cut or damaged file with a mesh or an {@link InputException}. Whether the mesh is the right one,
 * only the reader's own test can say.
 */
@ConsumerType
public abstract class MeshReaderContract extends PluginContract<MeshReader> {
    private static final int HEAD_BYTES = 64 * 1024;

    /** For subclasses. */
    protected MeshReaderContract() {}

    /** Small valid files, one for each variant of the format. They are only read; copies of them are damaged. */
    protected abstract List<Path> samples() throws IOException;

    /** False for a format with neither counts nor an end mark, in which no reader can notice missing cells. */
    protected boolean noticesMissingCells() {
        return true;
    }

    @Test
    final void readsItsSamples() throws IOException {
        assertFalse(samples().isEmpty(), "samples() must name at least one file.");
        for (Path sample : samples()) {
            assertTrue(recognizes(sample), "recognizes() turns down " + sample + ", so it would never be read.");
            assertDoesNotThrow(() -> plugin().read(sample), "read() fails on the valid file " + sample);
        }
    }

    @Test
    final void knowsItsFilesByContent(@TempDir Path folder) throws IOException {
        for (Path sample : samples()) {
            if (plugin().companions(sample).isEmpty()) {
                Path renamed = Files.copy(sample, folder.resolve("renamed"), StandardCopyOption.REPLACE_EXISTING);
                assertTrue(
                        recognizes(renamed),
                        sample + " is not recognized under another name. Formats share endings such as .msh: judge"
                                + " by the head of the file.");
            }
        }
    }

    @Test
    final void claimsNoForeignFile(@TempDir Path folder) throws IOException {
        byte[] noise = new byte[4096];
        new Random(1).nextBytes(noise);
        List<byte[]> contents = List.of(
                new byte[0],
                noise,
                "Notes on the mesh\nIt is not here.\n".getBytes(StandardCharsets.UTF_8),
                "<?xml version=\"1.0\"?>\n<svg/>\n".getBytes(StandardCharsets.UTF_8));
        for (byte[] content : contents) {
            Path file = Files.write(folder.resolve("foreign.dat"), content);
            assertFalse(
                    assertDoesNotThrow(() -> recognizes(file), "recognizes() is offered every file, however short"),
                    "recognizes() accepts " + content.length + " bytes that are no mesh. Every reader is offered every"
                            + " file, so this one would take files away from the others.");
        }
    }

    @Test
    final void neverTakesACutFileForASmallerMesh(@TempDir Path folder) throws IOException {
        for (Path sample : samples()) {
            int cells = plugin().read(sample).cellCount();
            Path copy = placeAmongCompanions(sample, folder);
            for (Map.Entry<String, byte[]> cut :
                    Damage.cuts(Files.readAllBytes(sample)).entrySet()) {
                Optional<Mesh> mesh = readDamaged(copy, cut);
                if (mesh.isPresent() && noticesMissingCells()) {
                    assertEquals(
                            cells,
                            mesh.get().cellCount(),
                            sample.getFileName() + ", " + cut.getKey() + ", is read without complaint. Throw"
                                    + " InputException when a file ends early. The number of cells");
                }
            }
        }
    }

    @Test
    final void refusesDamageWithAnInputException(@TempDir Path folder) throws IOException {
        for (Path sample : samples()) {
            Path copy = placeAmongCompanions(sample, folder);
            for (Map.Entry<String, byte[]> mutation :
                    Damage.mutations(Files.readAllBytes(sample)).entrySet()) {
                readDamaged(copy, mutation);
            }
        }
    }

    @Test
    final void readsAlikeInEveryLocale() throws Exception {
        for (Path sample : samples()) {
            Repeatability.acrossLocales(
                    () -> List.of(recognizes(sample), SampleMeshes.fingerprint(plugin().read(sample))));
        }
    }

    @Test
    final void isRepeatableOnManyThreads() throws Exception {
        MeshReader reader = plugin();
        List<Path> samples = samples();
        Repeatability.acrossThreads(
                variant -> SampleMeshes.fingerprint(reader.read(samples.get(variant % samples.size()))));
    }

    private Optional<Mesh> readDamaged(Path file, Map.Entry<String, byte[]> damage) throws IOException {
        Files.write(file, damage.getValue());
        try {
            return recognizes(file) ? Optional.of(plugin().read(file)) : Optional.empty();
        } catch (InputException refusal) {
            return Optional.empty();
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            throw new AssertionError(
                    file.getFileName() + ", " + damage.getKey() + ", ends in " + failure + ". Throw InputException"
                            + " with the place, the cause and the remedy, and never size an array by an unchecked count.",
                    failure);
        }
    }

    private Path placeAmongCompanions(Path sample, Path parent) throws IOException {
        Path folder = Files.createTempDirectory(parent, "sample");
        for (Path companion : plugin().companions(sample)) {
            if (Files.isRegularFile(companion)) {
                Files.write(folder.resolve(companion.getFileName()), Files.readAllBytes(companion));
            }
        }
        return folder.resolve(sample.getFileName());
    }

    private boolean recognizes(Path file) throws IOException {
        try (InputStream stream = Files.newInputStream(file)) {
            return plugin().recognizes(file, stream.readNBytes(HEAD_BYTES));
        }
    }
}
