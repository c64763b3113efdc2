package io.subscale.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.InputException;
import io.subscale.api.mesh.Mesh;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** A damaged file gives a sound mesh or an {@link InputException}, and nothing else. */
final class DamageTest {
    private static final List<String> NUMBERS = List.of(
            "0 1 2 3 7 -1 -2147483648 2147483647 4294967297 399999999 999999999999999999 1e308 nan 0.5".split(" "));

    @Test
    void aCutAtAnyByteNeverGivesASmallerMesh() throws IOException {
        try (Samples samples = new Samples()) {
            for (Path sample : samples.all()) {
                byte[] whole = Files.readAllBytes(sample);
                for (int length = 0; length <= whole.length; length++) {
                    String what = sample + " cut at " + length;
                    read(sample, Arrays.copyOf(whole, length))
                            .ifPresent(mesh -> assertEquals(2, Readers.area(mesh), what));
                }
            }
        }
    }

    @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
    void survivesMutations(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        try (Samples samples = new Samples()) {
            for (Path sample : samples.all()) {
                String whole = Files.readString(sample, StandardCharsets.ISO_8859_1);
                for (int i = 0; i < 8; i++) {
                    String damaged =
                            random.nextBoolean() ? mutate(whole, random) : mutate(mutate(whole, random), random);
                    read(sample, damaged.getBytes(StandardCharsets.ISO_8859_1)).ifPresent(DamageTest::assertSound);
                }
                Files.writeString(sample, whole, StandardCharsets.ISO_8859_1);
            }
        }
    }

    private static String mutate(String text, Random random) {
        int at = random.nextInt(text.length());
        int end = Math.min(text.length(), at + 1 + random.nextInt(1 + text.length() / 8));
        List<MatchResult> numbers =
                Pattern.compile("\\d+").matcher(text).results().toList();
        MatchResult number = numbers.isEmpty() ? null : numbers.get(random.nextInt(numbers.size()));
        return switch (random.nextInt(number == null ? 3 : 5)) {
            case 0 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
            case 1 -> text.substring(0, at) + text.substring(end);
            case 2 -> text.substring(0, end) + text.substring(at);
            default ->
                text.substring(0, number.start())
                        + NUMBERS.get(random.nextInt(NUMBERS.size()))
                        + text.substring(number.end());
        };
    }

    private static void assertSound(Mesh mesh) {
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            assertTrue(mesh.area(cell) > 0 && Double.isFinite(mesh.area(cell)));
        }
    }

    private static Optional<Mesh> read(Path file, byte[] content) throws IOException {
        try {
            return Optional.of(Readers.read(Files.write(file, content)));
        } catch (InputException refusal) {
            assertFalse(refusal.reason().contains("more memory than is free"), refusal::getMessage);
            return Optional.empty();
        }
    }
}
