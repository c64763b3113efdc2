package io.subscale.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A process as a user would start it, in a folder that is also its home, with its own {@code tmp} folder there. */
final class Command {
    static final Path ROOT = Path.of(System.getProperty("subscale.root"));
    static final Path TARGET = ROOT.resolve("runtime/target");
    static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    private final ProcessBuilder builder;
    private final Path out;
    private final Path err;
    private Process process;

    record Outcome(int status, String out, String err) {
        Outcome succeeded() {
            assertEquals(0, status, this::toString);
            return this;
        }

        Outcome quiet() {
            assertEquals("", succeeded().err);
            return this;
        }

        /** The first number that follows a label, as in {@code "max": 1.5} or {@code max u = 1.5}. */
        double number(String label) {
            Matcher matcher = Pattern.compile(Pattern.quote(label) + "\\s*[:=]\\s*(-?\\d[-+.\\deE]*)")
                    .matcher(out);
            assertTrue(matcher.find(), this::toString);
            return Double.parseDouble(matcher.group(1));
        }
    }

    Command(Path folder, Object... words) throws IOException {
        out = Files.createTempFile(folder, "out", ".txt");
        err = Files.createTempFile(folder, "err", ".txt");
        builder = new ProcessBuilder(Arrays.stream(words).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment()
                .keySet()
                .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "JAVA_OPTS"));
        builder.environment().keySet().removeIf(name -> name.startsWith("SUBSCALE_") || name.startsWith("XDG_"));
        with("HOME", folder).with("JAVA_HOME", System.getProperty("java.home"));
        with("TMPDIR", Files.createDirectories(folder.resolve("tmp")));
        with("SUBSCALE_CACHE", TARGET.resolve("test-cache"));
    }

    Command with(String variable, Object value) {
        builder.environment().put(variable, value.toString());
        return this;
    }

    Process start() throws IOException {
        process = builder.start();
        return process;
    }

    void awaitOutput(String text) throws IOException, InterruptedException {
        for (int tries = 0; !Files.readString(out).contains(text); tries++) {
            assertTrue(process.isAlive() && tries < 6000, Files.readString(out) + Files.readString(err));
            Thread.sleep(20);
        }
    }

    /** Starts it if need be, ends its input and waits for it. */
    Outcome finish() throws IOException, InterruptedException {
        if (process == null) {
            start();
        }
        try {
            process.getOutputStream().close();
            assertTrue(process.waitFor(10, TimeUnit.MINUTES), "it hangs: " + builder.command());
            return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
        }
    }
}
