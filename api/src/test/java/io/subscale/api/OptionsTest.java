package io.subscale.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

final class OptionsTest {
    private record Sample(String name, String description, List<Option<?>> options) implements Plugin {}

    private final Option<Double> scale =
            Option.number("scale", 1.5, "A factor").requiring(value -> value > 0, "a positive number");
    private final Option<Integer> modes = Option.integer("modes", 3, "A count");
    private final Option<Boolean> exact = Option.flag("exact", false, "A switch");
    private final Option<String> label = Option.text("label", "u", "A word");
    private final Option<String> side = Option.choice("side", List.of("left", "right"), "A choice");
    private final Plugin plugin = new Sample("mine", "A sample", List.of(scale, modes, exact, label, side));

    @Test
    void givesTheDefaultOfWhatIsNotSet() {
        assertEquals(List.of(1.5, 3, false, "u", "left"), values(Options.defaults()));
        assertEquals(List.of(1.5, 7, false, "u", "left"), values(Options.of(plugin, Map.of("modes", 7))));
    }

    @Test
    void convertsBetweenKindsOfNumberWhereNothingIsLost() {
        Map<String, ?> given = Map.of("scale", 2L, "modes", 40.0, "exact", true, "label", "c", "side", "right");
        assertEquals(List.of(2.0, 40, true, "c", "right"), values(Options.of(plugin, given)));
    }

    @Test
    void keepsItsValuesWhenTheCallersMapChanges() {
        Map<String, Object> given = new HashMap<>(Map.of("modes", 7));
        Options options = Options.of(plugin, given);
        given.put("modes", 8);
        assertEquals(7, options.get(modes));
    }

    static Stream<Arguments> wrongValues() {
        return Stream.of(
                Arguments.of("scale", "2", "a positive number, not \"2\""),
                Arguments.of("scale", 0, "a positive number, not 0"),
                Arguments.of("scale", Double.NaN, "a positive number, not NaN"),
                Arguments.of("scale", Double.POSITIVE_INFINITY, "a positive number, not Infinity"),
                Arguments.of("modes", 2.5, "a whole number, not 2.5"),
                Arguments.of("modes", (1L << 32) + 5, "a whole number, not 4294967301"),
                Arguments.of("exact", 1, "true or false, not 1"),
                Arguments.of("label", true, "text, not true"),
                Arguments.of("side", "up", "one of left, right, not \"up\""));
    }

    @ParameterizedTest
    @MethodSource("wrongValues")
    void refusesAWrongValueAtOnce(String name, Object value, String complaint) {
        InputException fault = assertThrows(InputException.class, () -> Options.of(plugin, Map.of(name, value)));
        assertEquals("method.mine." + name, fault.place());
        assertEquals(name + " must be " + complaint, fault.reason());
    }

    @Test
    void suggestsTheNearestOption() {
        InputException fault = assertThrows(InputException.class, () -> Options.of(plugin, Map.of("mode", 2)));
        assertEquals("method.mine.mode", fault.place());
        assertTrue(fault.remedy().startsWith("Did you mean \"modes\"?"), fault.remedy());
    }

    private List<?> values(Options options) {
        return plugin.options().stream().map(options::get).toList();
    }
}
