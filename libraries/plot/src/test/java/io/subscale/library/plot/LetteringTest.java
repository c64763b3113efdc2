package io.subscale.library.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class LetteringTest {
    private final Lettering lettering = new Lettering(new StrokeFont(), 30, 0.09, 1);

    @Test
    void everyCharacterHasALookOfItsOwn() throws IOException {
        List<String> texts = new ArrayList<>(List.of("□", "é", "è", "É", "ü", "ç", "ñ", "×", "−", "²", "⁻", "τ"));
        IntStream.rangeClosed(' ', '~').mapToObj(Character::toString).forEach(texts::add);
        Set<List<Integer>> looks = new HashSet<>();
        for (String text : texts) {
            assertTrue(looks.add(look(text)), text);
        }
    }

    @Test
    void anUnknownCharacterIsABox() throws IOException {
        assertEquals(look("□"), look("流"));
    }

    @Test
    void aLongTextIsCutToItsRoom() {
        String cut = lettering.shortened("advection ".repeat(50), 300);
        assertTrue(cut.startsWith("advection") && cut.endsWith("…"), cut);
        assertEquals(290, lettering.width(cut), 10);
        assertEquals("short", lettering.shortened("short", 300));
    }

    private List<Integer> look(String text) throws IOException {
        Canvas canvas = new Canvas(40, 48, Palette.SEQUENTIAL);
        lettering.write(canvas, text, 20, 24, 0.5);
        return Arrays.stream(Pictures.decode(canvas).getRGB(0, 0, 40, 48, null, 0, 40))
                .boxed()
                .toList();
    }
}
