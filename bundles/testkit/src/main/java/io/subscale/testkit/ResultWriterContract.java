package io.subscale.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.Options;
import io.subscale.api.result.Destination;
import io.subscale.api.result.ResultWriter;
import io.subscale.api.result.Solution;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The contract of a {@link ResultWriter}: it writes any solution into its destination, with the same bytes on every run
 * and in every locale, and lets a failure to write be known. Whether the bytes are right for the format, only the
 * writer's own test can say.
 */
@ConsumerType
public abstract class ResultWriterContract extends PluginContract<ResultWriter> {
    /** A word of its own: the same letters also turn up by chance within base64. */
    private static final Pattern NOT_A_NUMBER = Pattern.compile("(^|[\\s,;\"'>(=])NaN($|[\\s,;\"'<)])");

    /** For subclasses. */
    protected ResultWriterContract() {}

    @Test
    final void writesFilesIntoItsDestination() throws IOException {
        MemoryDestination destination = destination();
        plugin().writeFrame(SampleSolution.plain(1, 0), List.of(0.0), destination);
        plugin().writeFrame(SampleSolution.plain(2, 0.5), List.of(0.0, 0.5), destination);
        plugin().write(SampleSolution.plain(2, 0.5), destination);
        assertFalse(destination.files().isEmpty(), "No file was written. Write through Destination.write alone.");
        destination.files().forEach((name, content) -> {
            assertTrue(
                    name.matches("\\w[\\w.-]*(/\\w[\\w.-]*)*"),
                    "\"" + name + "\" must be a plain name within the output folder, such as solution.csv.");
            assertFalse(content.length == 0, name + " is empty. Flush whatever you wrap around the stream.");
        });
    }

    @Test
    final void writesTheValuesOfTheSolution() throws IOException {
        assertFalse(
                files(plugin(), SampleSolution.plain(1, 0)).equals(files(plugin(), SampleSolution.plain(-2, 0))),
                "Two different solutions gave the same files. Write Solution.values().");
    }

    @Test
    final void copesWithUnusualSolutions() {
        requireWrites("a constant solution, whose range is empty", SampleSolution.plain(0, 0));
        requireWrites("no flow", new SampleSolution(1, 1, 0, 0, false));
        requireWrites("an infinite Péclet number", new SampleSolution(1, 1, Double.POSITIVE_INFINITY, 0, false));
        requireWrites("lengths of 1e-9", new SampleSolution(1e-9, 1e20, 2.5, 0, false));
        requireWrites("lengths of 1e9", new SampleSolution(1e9, 1e-20, 2.5, 0, false));
        requireWrites("quadratic elements, with more nodes than vertices", new SampleSolution(1, 1, 2.5, 0, true));
    }

    @Test
    final void letsAFailureToWriteBeKnown() {
        assertThrows(
                IOException.class,
                () -> plugin().write(SampleSolution.plain(1, 0), new FullDisk("sample.toml", "", checkedOptions())),
                "The disk was full. Let the IOException through, so that the user hears of it");
    }

    @Test
    final void writesAlikeInEveryLocale() throws Exception {
        Repeatability.acrossLocales(() -> files(plugin(), SampleSolution.plain(1234.5, 0)));
    }

    @Test
    final void isRepeatableOnManyThreads() throws Exception {
        ResultWriter writer = plugin();
        Repeatability.acrossThreads(variant -> files(writer, SampleSolution.plain(1 + variant, 0)));
    }

    private void requireWrites(String what, Solution solution) {
        assertDoesNotThrow(() -> files(plugin(), solution), "The writer fails on " + what)
                .forEach((name, content) -> assertFalse(
                        NOT_A_NUMBER.matcher(content).find(),
                        name + " holds NaN for " + what + ". Guard the division."));
    }

    private Map<String, String> files(ResultWriter writer, Solution solution) throws IOException {
        MemoryDestination destination = destination();
        writer.write(solution, destination);
        // Latin-1 maps bytes to characters one to one, and text can be compared and searched.
        Map<String, String> texts = new TreeMap<>();
        destination.files().forEach((name, bytes) -> texts.put(name, new String(bytes, StandardCharsets.ISO_8859_1)));
        return texts;
    }

    private MemoryDestination destination() {
        return new MemoryDestination("sample.toml", "", checkedOptions());
    }

    private record FullDisk(String title, String caseText, Options options) implements Destination {
        @Override
        public void write(String name, Content content) throws IOException {
            throw new IOException("No space left on device");
        }
    }
}
