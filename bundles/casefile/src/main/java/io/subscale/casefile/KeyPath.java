package io.subscale.casefile;

import io.subscale.casefile.toml.Sequence;
import io.subscale.casefile.toml.Table;
import io.subscale.casefile.toml.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Dotted keys such as {@code boundary[2].value} and {@code equation.source."lower bed"}. Items count from 1. */
final class KeyPath {
    private static final int MOST_STEPS = 64;

    private KeyPath() {}

    /** The names and numbers in a key; empty if it is not one. */
    static List<String> parse(String key) {
        List<String> steps = new ArrayList<>();
        String rest = "." + key;
        while (!rest.isEmpty()) {
            boolean indexed = rest.startsWith("[");
            boolean quoted = rest.startsWith(".\"") || rest.startsWith(".'");
            int start = quoted ? 2 : 1;
            int end = indexed ? rest.indexOf(']') : quoted ? rest.indexOf(rest.charAt(1), 2) : endOfName(rest);
            if (end <= start || !(indexed || rest.startsWith(".")) || steps.size() == MOST_STEPS) {
                return List.of();
            }
            steps.add(rest.substring(start, end));
            rest = rest.substring(indexed || quoted ? end + 1 : end);
        }
        return steps;
    }

    private static int endOfName(String rest) {
        int end = 1;
        while (end < rest.length() && ".[]:/\\".indexOf(rest.charAt(end)) < 0) {
            end++;
        }
        return end;
    }

    /** The number that a step is, or -1 if it is a name. */
    static int number(String step) {
        for (int i = 0; i < step.length(); i++) {
            if (step.charAt(i) < '0' || step.charAt(i) > '9') {
                return -1;
            }
        }
        return step.length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(step);
    }

    static @Nullable Value follow(Value parent, String step) {
        if (parent instanceof Sequence sequence) {
            int number = number(step);
            return number >= 1 && number <= sequence.items().size()
                    ? sequence.items().get(number - 1)
                    : null;
        }
        return parent instanceof Table table ? table.entries().get(step) : null;
    }
}
