package io.subscale.runtime;

import io.subscale.api.InputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What the launcher must know of a command line before the bundle that parses it can run.
 *
 * @param words the arguments other than {@code --plugins DIR} and {@code --json}
 * @param folders the folders given with {@code --plugins}
 */
record Invocation(List<String> words, List<Path> folders) {
    private static final String OPTION = "--plugins";

    static Invocation of(String... arguments) {
        List<String> words = new ArrayList<>();
        List<Path> folders = new ArrayList<>();
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i].equals(OPTION)) {
                folders.add(folder(++i < arguments.length ? arguments[i] : ""));
            } else if (arguments[i].startsWith(OPTION + "=")) {
                folders.add(folder(arguments[i].substring(OPTION.length() + 1)));
            } else if (!arguments[i].equals("--json")) {
                words.add(arguments[i]);
            }
        }
        return new Invocation(words, folders);
    }

    /** An empty path would mean the current folder, and run every jar in it. */
    private static Path folder(String text) {
        String remedy = "Write " + OPTION + " DIR.";
        if (text.isEmpty()) {
            throw new InputException(OPTION, "the folder is missing", remedy);
        }
        try {
            return Path.of(text);
        } catch (InvalidPathException invalid) {
            throw new InputException(OPTION, "\"" + text + "\" is not a path (" + invalid.getReason() + ")", remedy);
        }
    }

    /** With any other word, such as {@code --help}, the command line bundle answers for {@code shell} too. */
    boolean opensShell() {
        return words.equals(List.of("shell"));
    }

    /** Whether to follow the plugin folders. To do so for a file called {@code watch} only costs a little time. */
    boolean watches() {
        return opensShell() || words.contains("watch");
    }
}
