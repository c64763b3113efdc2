package io.subscale.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class SweepTest {
    private final Terminal terminal = new Terminal();
    private Path folder;
    private Path file;

    @BeforeEach
    void writeCase(@TempDir Path temporary) throws IOException {
        folder = temporary;
        file = Files.writeString(folder.resolve("layer.toml"), Terminal.LAYER);
    }

    @Test
    void eachRowIsWhatSolveGives() throws IOException {
        JsonNode row = sweep("a").json().at("/results/3");
        JsonNode alone = terminal.json(
                "solve", file, "--out", folder, "--set", "parameters.mu=0.1", "--set", "mesh.cells=[8,2]");
        assertEquals(alone.get("integral"), row.get("integral"));
        assertEquals(alone.at("/probes/0"), row.get("probe_1"));
        List<String> lines = csv("a").lines().toList();
        assertEquals(7, lines.size());
        assertTrue(lines.get(4).startsWith("4,0.1,\"[8,2]\",ok,27,16,"), lines.get(4));
    }

    @Test
    void shardsMergeToTheSameFileAsOneRun() throws IOException {
        sweep("whole");
        sweep("common", "--shard", "1/2");
        assertFalse(Files.exists(folder.resolve("common/sweep.csv")));
        sweep("common", "--shard", "2/2", "--jobs", 1);
        assertEquals(csv("whole"), csv("common"));

        sweep("first", "--shard", "0/2");
        sweep("second", "--shard", "1/2");
        assertEquals(2, sweep("merged", "--merge", folder.resolve("first")).status());
        Terminal.Result merge =
                sweep("merged", "--merge", folder.resolve("first"), "--merge", folder.resolve("second"));
        assertEquals(0, merge.json().get("solved").intValue());
        assertEquals(csv("whole"), csv("merged"));
    }

    @Test
    void onlyMissingAndDamagedPointsAreSolvedAgain() throws IOException {
        sweep("a");
        String before = csv("a");
        Path points = folder.resolve("a/points");
        List<String> names = Terminal.names(points);
        Files.delete(points.resolve(names.get(0)));
        Files.writeString(points.resolve(names.get(1)), "min=0.");
        assertEquals(2, sweep("a").json().get("solved").intValue());
        assertEquals(before, csv("a"));
    }

    @Test
    void noRowOutlivesAChangeOfTheCaseOrOfAPlugin() throws IOException {
        terminal.pluginFiles.add(Files.writeString(folder.resolve("mine.tau"), "1"));
        sweep("a");
        String before = csv("a");
        Files.writeString(folder.resolve("mine.tau"), "2");
        assertEquals(6, sweep("a").json().get("solved").intValue());
        Files.writeString(file, Terminal.LAYER.replace("value = 1", "value = 2"));
        assertEquals(6, sweep("a").json().get("solved").intValue());
        assertNotEquals(before, csv("a"));
    }

    @Test
    void aCaseThatChangesUnderASweepStopsIt() {
        terminal.install("generalized-1d", cell -> {
            try {
                Files.writeString(file, Terminal.LAYER + "# edited\n");
                return 0;
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
        Terminal.Result result = sweep("a", "--jobs", 1);
        assertEquals(2, result.status());
        assertTrue(result.err().contains("changed during the sweep"), result.err());
    }

    @Test
    void failedPointsAreRecordedAndFailTheCommand() throws IOException {
        Terminal.Result result = terminal.run(
                "sweep", file, "--json", "--out", folder.resolve("a"), "--vary", "equation.diffusion=1,-1,2");
        assertEquals(1, result.status());
        assertEquals(1, result.json().get("failed").intValue());
        assertEquals(
                List.of("status", "ok", "failed", "ok"),
                csv("a").lines().map(line -> line.split(",", -1)[2]).toList());
    }

    @Test
    void aMisspeltKeyIsBadInputAndKeepsTheEarlierResults() throws IOException {
        sweep("a");
        String before = csv("a");
        assertEquals(2, sweep("a", "--vary", "equation.difusion=1,2").status());
        assertEquals(before, csv("a"));
    }

    private Terminal.Result sweep(String out, Object... more) {
        Stream<Object> usual = Stream.of(
                "sweep",
                file,
                "--json",
                "--out",
                folder.resolve(out),
                "--vary",
                "parameters.mu=1,0.1,0.01",
                "--vary",
                "mesh.cells=[4,2],[8,2]");
        return terminal.run(Stream.concat(usual, Stream.of(more)).toArray());
    }

    private String csv(String out) throws IOException {
        return Files.readString(folder.resolve(out).resolve("sweep.csv"));
    }
}
