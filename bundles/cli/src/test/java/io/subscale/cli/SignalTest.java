package io.subscale.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.result.Destination;
import io.subscale.api.result.ResultWriter;
import io.subscale.api.result.Solution;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A real process that is told to end while it writes a file. */
@DisabledOnOs(OS.WINDOWS)
final class SignalTest {
    @Test
    void sigtermLeavesWholeFilesAndOneErrorObject(@TempDir Path folder) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("layer.toml"), Terminal.LAYER);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), Stalling.class.getName())
                .directory(folder.toFile())
                .start();
        try (BufferedReader err = process.errorReader(StandardCharsets.UTF_8)) {
            assertTrue(err.lines().anyMatch("stalled"::equals));
            assertEquals(2, Terminal.names(folder.resolve("out/layer")).size());
            process.toHandle().destroy();
            assertTrue(process.waitFor(60, TimeUnit.SECONDS));
            assertEquals(143, process.exitValue());
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertEquals("interrupted", Terminal.parse(out).at("/error/kind").asText());
            assertEquals(List.of("first"), Terminal.names(folder.resolve("out/layer")));
        } finally {
            process.destroyForcibly();
        }
    }

    /** Takes the place of the CSV writer, and never finishes its second file. */
    static final class Stalling implements ResultWriter {
        public static void main(String[] unused) {
            Terminal terminal = new Terminal();
            terminal.plugins.add(0, new Stalling());
            terminal.runInto(
                    new OutputStreamWriter(System.out, StandardCharsets.UTF_8),
                    new OutputStreamWriter(System.err, StandardCharsets.UTF_8),
                    "solve",
                    "layer.toml",
                    "--json");
        }

        @Override
        public String name() {
            return "csv";
        }

        @Override
        public String description() {
            return "Stalls";
        }

        @Override
        public void write(Solution solution, Destination destination) throws IOException {
            destination.write("first", stream -> stream.write(1));
            destination.write("second", stream -> {
                stream.write(new byte[1 << 20]);
                System.err.println("stalled");
                new Semaphore(0).acquireUninterruptibly();
            });
        }
    }
}
