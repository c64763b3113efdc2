package io.subscale.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.runtime.Command.Outcome;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every case under {@code examples/} solves in Felix. Large grids are coarsened, and long runs cut short. */
final class ExampleCasesIT {
    private static final Path EXAMPLES = Command.ROOT.resolve("examples");
    private static final Pattern CELLS = Pattern.compile("(?m)^cells *= *\\[(\\d+), *(\\d+)]");
    private static final Pattern STEP = Pattern.compile("(?m)^step *= *\"?([^\"#\\n]+)");
    private static final int MOST_BOXES = 5000;

    private static Host host;

    @BeforeAll
    static void start() {
        host = Host.start(new Settings(List.of(), false, false, System.err::println));
    }

    @AfterAll
    static void stop() {
        host.close();
    }

    static List<Path> cases() throws IOException {
        try (Stream<Path> files = Files.walk(EXAMPLES)) {
            return files.map(EXAMPLES::relativize)
                    .filter(file -> file.toString().endsWith(".toml"))
                    // The cases beside an example plugin need it, and are run by its own test.
                    .filter(file ->
                            !Files.exists(EXAMPLES.resolve(file.getName(0)).resolve("pom.xml")))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void solves(Path example, @TempDir Path results) throws IOException {
        Path file = EXAMPLES.resolve(example);
        List<String> words = new ArrayList<>(List.of("solve", file.toString(), "--json", "--out", results.toString()));
        smaller(Files.readString(file)).forEach(setting -> words.addAll(List.of("--set", setting)));
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = host.service(ToolProvider.class, "(name=subscale)")
                .run(new PrintWriter(out), new PrintWriter(err), words.toArray(String[]::new));
        Outcome outcome = new Outcome(status, out.toString(), err.toString()).succeeded();
        assertTrue(outcome.number("\"min\"") < outcome.number("\"max\""), outcome.out());
        assertEquals(0, outcome.number("\"residual\""), 1e-6);
    }

    private static List<String> smaller(String text) {
        List<String> settings = new ArrayList<>();
        Matcher cells = CELLS.matcher(text);
        if (cells.find()) {
            int columns = Integer.parseInt(cells.group(1));
            int rows = Integer.parseInt(cells.group(2));
            int factor = (int) Math.ceil(Math.sqrt((double) columns * rows / MOST_BOXES));
            settings.add("mesh.cells=[" + Math.max(1, columns / factor) + ", " + Math.max(1, rows / factor) + "]");
        }
        Matcher step = STEP.matcher(text);
        if (step.find()) {
            settings.add("time.end=\"3 * (" + step.group(1).strip() + ")\"");
        }
        return settings;
    }
}
