package io.subscale.shell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes the words of a Subscale command mean what they do on the command line. Left bare, Gogo would read {@code 007}
 * as the number 7 and {@code [10,5]} as a list.
 */
final class Quoting {
    /** A word, or what ends a command. */
    private static final Pattern TOKEN = Pattern.compile("[|;]|(?:'[^']*+'|\"[^\"]*+\"|[^\\s|;])++");

    private static final Pattern QUOTED = Pattern.compile("'([^']*+)'|\"([^\"]*+)\"");
    private static final Pattern OURS = Pattern.compile(
            "(subscale:)?(subscale|solve|compare|converge|sweep|suite|tau|mesh|plugins|watch|new-plugin)");

    private Quoting() {}

    /** The line with those words in single quotes. Other commands, and words with variables, are left to Gogo. */
    static String apply(String line) {
        StringBuilder result = new StringBuilder();
        Matcher token = TOKEN.matcher(line);
        boolean first = true;
        boolean ours = false;
        while (token.find()) {
            String word = token.group();
            boolean end = word.equals("|") || word.equals(";");
            token.appendReplacement(result, Matcher.quoteReplacement(ours && !end ? literal(word) : word));
            ours = !end && (first ? OURS.matcher(word).matches() : ours);
            first = end;
        }
        return token.appendTail(result).toString();
    }

    private static String literal(String word) {
        String text = QUOTED.matcher(word).replaceAll("$1$2");
        return text.contains("$") || text.contains("'") ? word : "'" + text + "'";
    }
}
