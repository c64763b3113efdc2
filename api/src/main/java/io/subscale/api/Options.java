package io.subscale.api;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The values given to the options of one plugin. */
public final class Options {
    private static final Options DEFAULTS = new Options("", Map.of());

    private final String prefix;
    private final Map<String, ?> given;

    private Options(String prefix, Map<String, ?> given) {
        this.prefix = prefix;
        this.given = given;
    }

    /** Every option at its default. */
    public static Options defaults() {
        return DEFAULTS;
    }

    /**
     * Checks values against the options that a plugin declares.
     *
     * @throws InputException if a name is unknown or a value is not of its option's type
     */
    public static Options of(Plugin plugin, Map<String, ?> given) {
        Options options = new Options("method." + plugin.name() + ".", new TreeMap<>(given));
        List<String> known = plugin.options().stream().map(Option::name).toList();
        for (String name : options.given.keySet()) {
            if (!known.contains(name)) {
                throw InputException.unknown(options.prefix + name, "option of " + plugin.name(), name, known);
            }
        }
        plugin.options().forEach(options::get);
        return options;
    }

    /** The value given, or else the default. */
    public <T> T get(Option<T> option) {
        Object value = given.get(option.name());
        return value == null ? option.defaultValue() : option.convert(value, prefix + option.name());
    }
}
