package io.subscale.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.Option;
import io.subscale.api.Options;
import io.subscale.api.Plugin;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What is asked of every plugin: a name that a case file can spell, a description of one line, and sound options.
 * Extend the contract of a kind, such as {@link TauContract}.
 *
 * @param <P> the service
 */
@ConsumerType
public abstract class PluginContract<P extends Plugin> {
    PluginContract() {}

    /** The plugin under test. */
    protected abstract P plugin();

    /** The option values to test it with, by name; by default none are set. */
    protected Map<String, ?> options() {
        return Map.of();
    }

    final Options checkedOptions() {
        return Options.of(plugin(), options());
    }

    @Test
    final void hasANameThatCaseFilesCanUse() {
        String name = plugin().name();
        assertTrue(
                name.matches("[a-z0-9]+(-[a-z0-9]+)*"),
                "The name \"" + name + "\" becomes a key in case files. Use lower case, digits and single hyphens.");
    }

    @Test
    final void describesItselfInOneLine() {
        String description = plugin().description();
        assertTrue(
                !description.isBlank() && description.lines().count() == 1,
                "The description is a row of `subscale plugins`. Make it one line, not \"" + description + "\".");
    }

    @Test
    final void declaresSoundOptions() {
        P plugin = plugin();
        Set<String> names = new HashSet<>();
        for (Option<?> option : plugin.options()) {
            assertTrue(names.add(option.name()), "Two options are named " + option.name() + ". Rename one.");
            assertDoesNotThrow(
                    () -> Options.of(plugin, Map.of(option.name(), option.defaultValue())),
                    "The default of " + option.name() + " must be a value that a user could give.");
        }
    }
}
