package io.subscale.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The command that repeats the paper's experiments, run from the distribution. */
@DisabledOnOs(OS.WINDOWS)
final class PaperIT {
    @TempDir
    Path folder;

    @BeforeEach
    void unpack() throws Exception {
        new Command(folder, "tar", "-xzf", System.getProperty("subscale.distribution"), "--strip-components=1")
                .finish()
                .succeeded();
    }

    private String reproduce(String part) throws Exception {
        return new Command(folder, "sh", "examples/paper/reproduce", part)
                .finish()
                .succeeded()
                .out();
    }

    @Test
    void theComparisonWithOneDimensionIsThatOfTheManual() throws Exception {
        String printed = reproduce("one-dimension");
        List<String> rows = Files.readAllLines(folder.resolve("docs/paper.md")).stream()
                .filter(line -> line.matches("\\| \\d+ \\| 0\\..*"))
                .toList();
        assertEquals(6, rows.size());
        rows.forEach(row -> assertTrue(printed.contains(row), row + " is not in " + printed));
        assertEquals(
                Files.readString(folder.resolve("docs/paper-1d.svg")),
                Files.readString(folder.resolve("out/paper/one-dimension/plot.svg")));
    }

    /** The expected errors were computed with another code, against Galerkin at N = 400 and 800, extrapolated. */
    @Test
    @Tag("external") // It solves several problems of a million unknowns.
    void theRotatingFlowHasTheErrorsFoundIndependently() throws Exception {
        String printed = reproduce("rotating");
        assertErrors(printed, "`spectral`", 5.48e-3, 0.111, 3.46e-3, 0.116);
        assertErrors(printed, "`spectral-bubble`", 2.57e-2, 0.609, 1.09e-2, 0.427);
        assertErrors(printed, "`codina`, diameter", 2.39e-2, 0.439, 1.67e-2, 0.435);
        assertErrors(printed, "`generalized-1d`, area", 3.60e-3, 0.077, 6.98e-4, 0.049);
    }

    private static void assertErrors(String table, String tau, double... expected) {
        String row = table.lines()
                .filter(line -> line.startsWith("| " + tau + " |"))
                .findFirst()
                .orElseThrow();
        String[] entries = row.replace("*", "").split("[|/]", -1);
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], Double.parseDouble(entries[2 + i]), 0.05 * expected[i], row);
        }
    }
}
