package io.subscale.api;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A typed setting of a plugin. Declare it as a constant, list it in {@link Plugin#options()} and read it with
 * {@link Options#get}.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
    private final String name;
    private final T defaultValue;
    private final String description;
    private final String type;
    private final Function<Object, @Nullable T> conversion;

    private Option(
            String name, T defaultValue, String description, String type, Function<Object, @Nullable T> conversion) {
        this.name = name;
        this.defaultValue = defaultValue;
        this.description = description;
        this.type = type;
        this.conversion = conversion;
    }

    /** A finite number. */
    public static Option<Double> number(String name, double defaultValue, String description) {
        return new Option<>(
                name,
                defaultValue,
                description,
                "a number",
                given -> given instanceof Number n && Double.isFinite(n.doubleValue()) ? n.doubleValue() : null);
    }

    /** A whole number. */
    public static Option<Integer> integer(String name, int defaultValue, String description) {
        return new Option<>(
                name,
                defaultValue,
                description,
                "a whole number",
                given -> given instanceof Number n && n.doubleValue() == n.intValue() ? n.intValue() : null);
    }

    /** True or false. */
    public static Option<Boolean> flag(String name, boolean defaultValue, String description) {
        return new Option<>(
                name, defaultValue, description, "true or false", given -> given instanceof Boolean b ? b : null);
    }

    /** Any text. */
    public static Option<String> text(String name, String defaultValue, String description) {
        return new Option<>(name, defaultValue, description, "text", given -> given instanceof String s ? s : null);
    }

    /** One of some words; the first is the default. */
    public static Option<String> choice(String name, List<String> words, String description) {
        List<String> allowed = List.copyOf(words);
        return text(name, allowed.get(0), description)
                .requiring(allowed::contains, "one of " + String.join(", ", allowed));
    }

    /**
     * This option, limited to the values that pass a test.
     *
     * @param type the values that pass, in words that follow "must be": {@code "a positive number"}
     */
    public Option<T> requiring(Predicate<T> test, String type) {
        return new Option<>(name, defaultValue, description, type, given -> {
            T value = conversion.apply(given);
            return value != null && test.test(value) ? value : null;
        });
    }

    /** The key in a case file. */
    public String name() {
        return name;
    }

    /** The value where none is given. */
    public T defaultValue() {
        return defaultValue;
    }

    /** One line on what it does. */
    public String description() {
        return description;
    }

    /** The values that it takes, in words. */
    public String type() {
        return type;
    }

    T convert(Object given, String place) {
        T value = conversion.apply(given);
        if (value == null) {
            throw new InputException(
                    place,
                    name + " must be " + type + ", not " + (given instanceof String ? "\"" + given + "\"" : given),
                    "Correct it, or leave it out for the default, " + defaultValue + ".");
        }
        return value;
    }
}
