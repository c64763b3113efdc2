package io.subscale.runtime.authoring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
final class NewPluginArgumentsIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "tau, my-tau, tau/MyTau",
        "tau, 1d, tau/My1dTau",
        "reader, mesh, reader/MyMeshReader",
        "mesh, int, reader/IntReader"
    })
    void makesALegalClassOfAnyNameInAnEmptyFolder(String kind, String name, String type) throws Exception {
        String json =
                new Terminal(folder).run("mkdir mine; cd mine; subscale new-plugin " + kind + " " + name + " . --json");
        String source = "src/main/java/org/example/" + type + ".java";
        assertTrue(json.contains('"' + source + '"'), json);
        assertTrue(Files.readString(folder.resolve("mine").resolve(source)).contains("return \"" + name + "\";"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "elemnt mine project | Did you mean \"element\"?",
                "tau MyNew_Tau project | as in my-new-tau.",
                "tau ../up project | as in up.",
                "tau mine terminal.log | this is a file",
                "tau mine terminal.log/project | cannot be written"
            })
    void refusesWithARemedyAndWritesNothing(String arguments, String message) throws Exception {
        String output = refused(arguments);
        assertTrue(output.contains(message), output);
        assertFalse(Files.exists(folder.resolve("project")));
    }

    @Test
    void leavesAFolderThatIsNotEmptyAlone() throws Exception {
        Path project = Files.createDirectory(folder.resolve("project"));
        Files.writeString(project.resolve("pom.xml"), "mine");
        assertTrue(refused("tau mine project").contains("not empty"));
        assertEquals("mine", Files.readString(project.resolve("pom.xml")));
        assertFalse(Files.exists(project.resolve("src")));
    }

    private String refused(String arguments) throws Exception {
        String output = new Terminal(folder).run("subscale new-plugin " + arguments + " || echo status $?");
        assertTrue(output.endsWith("status 2\n"), output);
        return output;
    }
}
