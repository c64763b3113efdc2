package io.subscale.casefile.toml;

/**
 * Where a value was given.
 *
 * @param source a file, or an argument on the command line
 * @param line counted from 1; 0 where there is none
 */
public record Place(String source, int line) {
    @Override
    public String toString() {
        return line == 0 ? source : source + ":" + line;
    }
}
