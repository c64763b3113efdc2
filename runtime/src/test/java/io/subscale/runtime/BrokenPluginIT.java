package io.subscale.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.subscale.api.ComputationException;
import io.subscale.api.InputException;
import io.subscale.api.Plugin;
import io.subscale.api.tau.Tau;
import io.subscale.api.tau.TauProvider;
import io.subscale.runtime.fixture.Scripted;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One host meets every fault in turn, and must go on after each. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
final class BrokenPluginIT {
    private Path folder;
    private Rig rig;

    @BeforeAll
    void start(@TempDir Path temporary) {
        folder = temporary;
        rig = new Rig(folder);
    }

    @AfterAll
    void stop() {
        rig.close();
    }

    static List<Arguments> faults() throws IOException {
        byte[] whole = sound().bytes();
        byte[] holed = whole.clone();
        Arrays.fill(holed, whole.length / 3, whole.length / 2, (byte) 0);
        String imports = "Import-Package";
        String reference = "<reference name='clock' interface='java.time.Clock'/>";
        return List.of(
                arguments("half", Arrays.copyOf(whole, whole.length / 2), "incomplete or damaged"),
                arguments("holed", holed, "incomplete or damaged"),
                arguments("empty", new byte[0], "incomplete or damaged"),
                fault("plain", sound().without("Bundle-SymbolicName"), "plain jar, not an OSGi bundle"),
                fault("manifest", sound().header("Bundle-Version", "one"), "manifest is not valid"),
                fault(
                        "import",
                        sound().header(imports, PluginJar.API + ",org.example.absent"),
                        "missing import: no bundle exports the package org.example.absent"),
                fault(
                        "api",
                        sound().header(imports, "io.subscale.api.tau;version=\"[9,10)\""),
                        "imports io.subscale.api.tau [9.0.0, 10.0.0), and this Subscale has version 1."),
                fault(
                        "java",
                        sound().header("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\""),
                        "needs Java 99"),
                fault(
                        "component",
                        PluginJar.tau("broken", "fail-to-start"),
                        "failed to start: java.lang.IllegalStateException: no licence server"),
                fault("class", sound().component("org.example.Absent", ""), "org.example.Absent"),
                fault("undeclared", sound().without(imports), "io.subscale.api"),
                fault("reference", sound().component(Scripted.class.getName(), reference), "java.time.Clock"),
                fault("activator", sound().header("Bundle-Activator", "org.example.Absent"), "org.example.Absent"),
                fault("idle", sound().without("Service-Component"), "registers no plugin"),
                fault("name", PluginJar.tau("two words", 0.01), "has the name \"two words\""),
                fault(
                        "shaded",
                        sound().without(imports)
                                .with(Plugin.class)
                                .with(Tau.class)
                                .with(TauProvider.class),
                        "its own copy of Subscale's API"));
    }

    private static PluginJar sound() throws IOException {
        return PluginJar.tau("broken", 0.01);
    }

    private static Arguments fault(String name, PluginJar jar, String cause) throws IOException {
        return arguments(name, jar.bytes(), cause);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void aBrokenJarIsNamedWithItsCauseAndCanBeMended(String name, byte[] contents, String cause) throws Exception {
        Path jar = folder.resolve(name + ".jar");
        PluginJar.drop(jar, contents);
        String warning = awaitWarning(jar);
        assertTrue(warning.contains(cause), warning);
        assertEquals(1, warning.lines().count(), warning);

        String unknown =
                assertThrows(InputException.class, () -> rig.solve("broken")).getMessage();
        assertTrue(unknown.contains("unknown tau \"broken\"") && unknown.contains(warning), unknown);

        PluginJar.tau(name, 0.02).dropAs(jar);
        rig.awaitValue(name, 0.02);
        unknown = assertThrows(InputException.class, () -> rig.solve("broken")).getMessage();
        assertFalse(unknown.contains(warning), unknown);
    }

    @Test
    void aBrokenReplacementLeavesTheOldVersionInUse() throws Exception {
        Path jar = folder.resolve("replaced.jar");
        PluginJar.tau("replaced", 0.01).dropAs(jar);
        rig.awaitValue("replaced", 0.01);
        PluginJar.tau("replaced", "fail-to-start").dropAs(jar);
        assertTrue(awaitWarning(jar).endsWith("The version loaded before stays in use."));
        assertEquals(0.01, rig.solve("replaced").tau(0));
    }

    @Test
    void aBrokenTextFileIsNamed() throws Exception {
        Path file = folder.resolve("typo.tau");
        PluginJar.drop(file, "sqroot(speed)".getBytes(StandardCharsets.UTF_8));
        assertTrue(awaitWarning(file).contains("sqroot"));
        assertTrue(rig.tau("typo").isEmpty());
        Files.delete(file);
    }

    @ParameterizedTest
    @CsvSource({"thrower, throw, out of ideas", "undefined, NaN, NaN", "negative, -0.5, -0.5"})
    void aWrongTauFailsItsRunAlone(String name, String deed, String cause) throws Exception {
        PluginJar.tau(name, deed).dropAs(folder.resolve(name + ".jar"));
        rig.await(name, () -> rig.tau(name).isPresent());
        String message =
                assertThrows(ComputationException.class, () -> rig.solve(name)).getMessage();
        assertTrue(message.contains("org.example." + name) && message.contains(cause), message);
        assertTrue(rig.solve("codina").summary().max() > 0);
    }

    private String awaitWarning(Path file) throws InterruptedException {
        String name = file.getFileName().toString();
        rig.await(name, () -> rig.warnings.stream().anyMatch(warning -> warning.contains(name)));
        return rig.warnings.stream()
                .filter(warning -> warning.contains(name))
                .findFirst()
                .orElseThrow();
    }
}
