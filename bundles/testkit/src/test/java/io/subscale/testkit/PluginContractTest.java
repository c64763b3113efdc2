package io.subscale.testkit;

import io.subscale.api.Option;
import io.subscale.api.Plugin;
import java.util.List;

final class PluginContractTest extends Faults<Plugin> {
    private record Sample(String name, String description, List<Option<?>> options) implements Plugin {}

    private final Option<Double> scale = Option.number("scale", 0, "A factor");

    @Override
    PluginContract<Plugin> contract(Plugin plugin) {
        return new PluginContract<>() {
            @Override
            protected Plugin plugin() {
                return plugin;
            }
        };
    }

    @Override
    List<Plugin> sound() {
        return List.of(new Sample("1d-exact", "A line", List.of(scale)));
    }

    @Override
    List<Fault<Plugin>> faults() {
        return List.of(
                fault("hasANameThatCaseFilesCanUse", "lower case", new Sample("My.Tau", "A line", List.of())),
                fault("describesItselfInOneLine", "one line", new Sample("a", "Two\nlines", List.of())),
                fault("declaresSoundOptions", "Rename one", new Sample("a", "A line", List.of(scale, scale))),
                fault(
                        "declaresSoundOptions",
                        "The default of scale",
                        new Sample("a", "A line", List.of(scale.requiring(value -> value > 0, "positive")))));
    }
}
