package io.subscale.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class InputExceptionTest {
    private static final List<String> TAUS = List.of("codina", "generalized-1d", "none", "spectral", "spectral-bubble");

    @Test
    void joinsPlaceReasonAndRemedy() {
        InputException fault = new InputException("", "it is empty", "Fill it.");
        assertEquals("it is empty. Fill it.", fault.getMessage());
        assertEquals("a.toml:3: it is empty. Fill it.", fault.at("a.toml:3").getMessage());
    }

    @ParameterizedTest
    @CsvSource({
        "codnia, codina",
        "CODINA, codina",
        "spectrall, spectral",
        "spectral_bubble, spectral-bubble",
        "generalised1d, generalized-1d",
        "bubble, spectral-bubble",
        "gen, generalized-1d",
        "spec, spectral",
        "non, none"
    })
    void suggestsWhatWasMeant(String typed, String meant) {
        assertEquals("Did you mean \"" + meant + "\"? Choose from: " + String.join(", ", TAUS) + ".", remedy(typed));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "x", "upwind", "galerkin"})
    void suggestsNothingFarFetched(String typed) {
        assertTrue(remedy(typed).startsWith("Choose from: codina,"), remedy(typed));
    }

    @Test
    void saysSoWhenThereIsNoChoice() {
        assertEquals(
                "key: unknown option \"a\". There are none; remove it.",
                InputException.unknown("key", "option", "a", List.of()).getMessage());
    }

    @Property(tries = 200, seed = "1")
    void seesThroughAnyOneLostLetter(@ForAll @IntRange(max = 4) int which, @ForAll @IntRange(max = 20) int place) {
        String meant = TAUS.get(which);
        String typed =
                new StringBuilder(meant).deleteCharAt(place % meant.length()).toString();
        assertTrue(remedy(typed).startsWith("Did you mean \"" + meant + "\"?"), typed);
    }

    private static String remedy(String typed) {
        return InputException.unknown("method.tau", "tau", typed, TAUS).remedy();
    }
}
