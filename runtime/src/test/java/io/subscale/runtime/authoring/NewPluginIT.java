package io.subscale.runtime.authoring;

import static io.subscale.runtime.authoring.Terminal.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated projects are moved, built by Maven and dropped in. The tutorial does the same for a tau. */
@DisabledOnOs(OS.WINDOWS)
final class NewPluginIT {
    @TempDir
    Path folder;

    private Terminal terminal;

    @BeforeEach
    void open() {
        terminal = new Terminal(folder);
    }

    /** The names are a Java keyword, and one that would give the class the name of its interface. */
    @ParameterizedTest
    @CsvSource({"element, class", "solver, linear"})
    void answersAsTheBuiltInPluginDoes(String kind, String name) throws Exception {
        install(kind, name);
        Files.writeString(folder.resolve("case.toml"), """
                mesh = { rectangle = [0, 0, 2, 1], cells = [12, 9] }
                equation = { velocity = ["y", "1 - x"], diffusion = 1e-4, source = 1 }
                boundary = [{ on = "all", value = "x" }]
                method = { tau = "none" }
                output = { formats = [] }
                """);
        String builtIn = terminal.run("subscale solve case.toml --json");
        String mine =
                terminal.run("subscale solve case.toml --json --plugins plugins --set method." + kind + "=" + name);
        assertTrue(mine.contains("org.example." + kind + "." + name), mine);
        for (String key : List.of("min", "max", "integral")) {
            assertEquals(number(builtIn, key), number(mine, key), 1e-9 * number(builtIn, "max"), key);
        }
    }

    @Test
    void readsAFormatThatTheHostDoesNotKnow() throws Exception {
        install("mesh-reader", "2d-off");
        String json = terminal.run("subscale mesh 'moved here/src/test/resources/sample.off' --json --plugins plugins");
        assertEquals(
                List.of(2.0, 1.0, 6.0, 2.0),
                List.of(
                        number(json, "triangles"),
                        number(json, "quads"),
                        number(json, "vertices"),
                        number(json, "area")));
    }

    /** So whoever has built Subscale can build a plugin with nothing more to download. */
    @ParameterizedTest
    @ValueSource(strings = {"src/plugin-template/pom.xml", "examples/p2-element/pom.xml"})
    void usesTheVersionsOfThisBuild(String pom) throws IOException {
        List<String> pinned = versions(pom);
        assertEquals(8, pinned.size(), pinned.toString());
        List<String> ours = versions("pom.xml");
        assertEquals(
                List.of(),
                pinned.stream()
                        .map(artifact -> artifact.replace("junit-jupiter", "junit-bom"))
                        .filter(artifact -> !ours.contains(artifact))
                        .toList());
    }

    private static List<String> versions(String pom) throws IOException {
        return Pattern.compile(" {6}<artifactId>(.+)</artifactId>\\s*<version>([\\d.]+)</version>")
                .matcher(Files.readString(Terminal.ROOT.resolve(pom)))
                .results()
                .map(match -> match.group(1) + ":" + match.group(2))
                .toList();
    }

    private void install(String kind, String name) throws Exception {
        terminal.run("subscale new-plugin " + kind + " " + name + " project; mv project 'moved here'; mkdir plugins");
        Files.copy(terminal.build("moved here"), folder.resolve("plugins/mine.jar"));
    }
}
