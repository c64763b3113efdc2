package io.subscale.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens a report in headless Chromium, inside frames as wide as a phone, a tablet and a desktop. */
@Tag("external")
final class BrowserTest {
    @Test
    void aReportIsWholeAndReadableAtEveryWidth(@TempDir Path directory) throws Exception {
        Files.writeString(directory.resolve("report.html"), Samples.markup(Samples.study(Samples.MARKUP)));
        Files.copy(Path.of(BrowserTest.class.getResource("inspect.html").toURI()), directory.resolve("inspect.html"));
        String page = open(directory);
        String findings = page.substring(page.indexOf("<pre>") + 5, page.indexOf("</pre>"));
        assertEquals("""
                320: 12 pictures, 0 faults
                768: 12 pictures, 0 faults
                1400: 12 pictures, 0 faults
                """, findings);
    }

    private static String open(Path directory) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--allow-file-access-from-files",
                "--virtual-time-budget=20000",
                "--user-data-dir=" + directory.resolve("profile"),
                "--dump-dom"));
        if ("root".equals(System.getProperty("user.name"))) {
            // Chromium's sandbox refuses to run as root.
            command.add("--no-sandbox");
        }
        command.add(directory.resolve("inspect.html").toUri().toString());
        Path dom = directory.resolve("dom.html");
        Path log = directory.resolve("chromium.log");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertTrue(browser.waitFor(3, TimeUnit.MINUTES), "Chromium did not finish");
        } finally {
            browser.destroy();
        }
        assertEquals(0, browser.exitValue(), Files.readString(log));
        return Files.readString(dom);
    }
}
