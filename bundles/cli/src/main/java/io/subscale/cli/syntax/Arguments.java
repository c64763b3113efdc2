package io.subscale.cli.syntax;

import io.subscale.api.InputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The arguments of one command, checked against its syntax. A value may begin with a minus sign. */
public final class Arguments {
    static final String END_OF_FLAGS = "--";

    private final Syntax syntax;
    private final Map<String, Flag> flags = new LinkedHashMap<>();
    private final List<String> operands = new ArrayList<>();
    private final Map<String, List<String>> values = new HashMap<>();

    /** Reads the words that follow the command's name. */
    public Arguments(Syntax syntax, List<String> words) {
        this.syntax = syntax;
        for (Flag flag : syntax.allFlags()) {
            flags.put(flag.name(), flag);
        }
        Deque<String> rest = new ArrayDeque<>(words);
        while (!rest.isEmpty()) {
            String word = rest.remove();
            if (word.equals(END_OF_FLAGS)) {
                operands.addAll(rest);
                rest.clear();
            } else if (word.startsWith("-")) {
                readFlag(word, rest);
            } else {
                operands.add(word);
            }
        }
        checkCounts();
    }

    private void readFlag(String word, Deque<String> rest) {
        int equals = word.indexOf('=');
        String name = equals < 0 ? word : word.substring(0, equals);
        Flag flag = flags.get(name);
        if (flag == null) {
            throw InputException.unknown(syntax.name(), "option", name, flags.keySet());
        }
        if (!flag.takesValue() && equals >= 0) {
            throw misuse(name + " takes no value");
        }
        String value = "";
        if (equals >= 0) {
            value = word.substring(equals + 1);
        } else if (flag.takesValue() && !rest.isEmpty() && !rest.element().startsWith("--")) {
            value = rest.remove();
        }
        if (flag.takesValue() && value.isEmpty()) {
            throw misuse(name + " needs a value, as in " + flag.label());
        }
        List<String> given = new ArrayList<>(all(flag));
        given.add(value);
        values.put(name, given);
    }

    private void checkCounts() {
        int expected = syntax.operands().size();
        if (operands.size() < expected) {
            throw misuse(syntax.operands().get(operands.size()) + " is missing");
        }
        if (operands.size() > expected) {
            throw misuse(
                    "\"" + operands.get(expected) + "\" is one argument too many (a value with spaces needs quotes)");
        }
        for (Flag flag : flags.values()) {
            if (flag.count().required() && !has(flag)) {
                throw misuse(flag.name() + " is missing");
            }
            if (!flag.count().repeats() && all(flag).size() > 1) {
                throw misuse(flag.name() + " is given more than once");
            }
        }
    }

    private InputException misuse(String reason) {
        return new InputException(syntax.name(), reason, "Usage: " + syntax.usage() + " [OPTIONS]; --help says more.");
    }

    /** An unnamed argument, counted from 0. */
    public String operand(int index) {
        return operands.get(index);
    }

    public boolean has(Flag flag) {
        return values.containsKey(flag.name());
    }

    /** The values of a flag, in the order given. */
    public List<String> all(Flag flag) {
        return values.getOrDefault(flag.name(), List.of());
    }

    public Optional<String> value(Flag flag) {
        return has(flag) ? Optional.of(all(flag).get(0)) : Optional.empty();
    }

    /** The value of a flag as a whole number within limits. */
    public Optional<Integer> integer(Flag flag, int least, int most) {
        return value(flag).map(text -> {
            if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) < least || Integer.parseInt(text) > most) {
                throw new InputException(
                        flag.name(),
                        "\"" + text + "\" is not a whole number from " + least + " to " + most,
                        "Give one in that range.");
            }
            return Integer.parseInt(text);
        });
    }

    /** A word of the command line as a path. */
    public static Path path(String word) {
        try {
            return Path.of(word);
        } catch (InvalidPathException unusable) {
            throw new InputException(
                    word,
                    "this cannot be the name of a file here",
                    "Check it; letters outside ASCII need a UTF-8 locale, such as LC_ALL=C.UTF-8.");
        }
    }
}
