package io.subscale.library.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class ScannerTest {
    @TempDir
    Path folder;

    private <T> T scan(String text, Function<Scanner, T> reading) throws IOException {
        return Scanner.read(Files.writeString(folder.resolve("numbers"), text), reading);
    }

    @Test
    void readsAcrossManyWindows() throws IOException {
        Random random = new Random(1);
        List<String> gaps = List.of(" ", "\r\n", "\t ", " # 1 2 3\n", "#\n", " ".repeat(100));
        double[] values = random.doubles(40_000).toArray();
        StringBuilder text = new StringBuilder(" ".repeat(300_000));
        for (int i = 0; i < values.length; i++) {
            text.append(997L * i * i).append(gaps.get(random.nextInt(gaps.size())));
            text.append(values[i]).append(gaps.get(random.nextInt(gaps.size())));
        }
        assertEquals(-7L, (long) scan(text + "-7", scanner -> {
            scanner.allowComments();
            for (int i = 0; i < values.length; i++) {
                assertEquals(997L * i * i, scanner.integer());
                assertEquals(values[i], scanner.real());
            }
            return scanner.integer();
        }));
    }

    @Test
    void takesNoPartOfAWordForANumber() {
        for (String word : List.of("1.5", "1x", "1,5", "1e", "1-2", "--1", "1e30", "12345678901234567890", "1\0")) {
            InputException fault =
                    assertThrows(InputException.class, () -> scan("\r\n\n\r" + word + " 3\n", Scanner::integer), word);
            assertTrue(fault.place().endsWith("numbers:4"), fault.place());
        }
    }

    @Test
    void refusesACountThatTheFileCannotHold() {
        String message = assertThrows(
                        InputException.class,
                        () -> scan("1000 1 2 3", scanner -> scanner.count(scanner.integer(), "nodes", 2)))
                .getMessage();
        assertTrue(message.contains("claims 1000 nodes"), message);
    }
}
