package io.subscale.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class WatchTest {
    private final Terminal terminal = new Terminal();
    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();

    @TempDir
    Path folder;

    @Test
    void itFollowsTheCaseItsFilesAndThePluginsThroughEveryFault() throws IOException, InterruptedException {
        Path file = folder.resolve("case.toml");
        Thread watch = new Thread(() -> terminal.runInto(
                new Lines(), new StringWriter(), "watch", file, "--json", "--out", folder.resolve("out")));
        watch.start();
        try {
            assertRefused("case.toml");
            save(file, Terminal.LAYER);
            assertEquals(1, next().get("max").doubleValue(), 1e-12);
            save(file, Terminal.LAYER.replace("value = 1", "value = 2"));
            assertEquals(2, next().get("max").doubleValue(), 1e-12);
            save(file, "[mesh");
            assertRefused("case.toml");

            save(file, """
                    mesh.file = "one.msh"
                    equation = {diffusion = 1, reaction = 1, source = 1}
                    method.tau = "mine"
                    output.formats = []
                    """);
            assertRefused("unknown tau");
            terminal.install("mine", cell -> 0);
            assertRefused("one.msh");
            save(folder.resolve("one.msh"), Terminal.TRIANGLE);
            assertEquals(6, next().get("integral").doubleValue(), 1e-12);
            assertEquals(0, terminal.lent.get(), "a waiting watch holds no plugin");
        } finally {
            watch.interrupt();
            watch.join(60_000);
        }
        assertFalse(watch.isAlive());
        assertTrue(lines.isEmpty() && terminal.listeners.isEmpty());
    }

    /** As editors do: to another name, and then renamed. */
    private void save(Path file, String text) throws IOException {
        Files.move(Files.writeString(folder.resolve("swap"), text), file, StandardCopyOption.ATOMIC_MOVE);
    }

    private void assertRefused(String part) throws InterruptedException {
        JsonNode json = next();
        assertTrue(json.at("/error/message").asText().contains(part), json.toString());
    }

    private JsonNode next() throws InterruptedException {
        String line = lines.poll(60, TimeUnit.SECONDS);
        assertNotNull(line, "no run took place");
        return Terminal.parse(line);
    }

    private final class Lines extends StringWriter {
        @Override
        public void flush() {
            toString().lines().forEach(lines::add);
            getBuffer().setLength(0);
        }
    }
}
