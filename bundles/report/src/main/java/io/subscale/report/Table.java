package io.subscale.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Rows of text and numbers under a header. */
public final class Table {
    final List<String> header;
    final List<List<Object>> rows = new ArrayList<>();
    final Set<Integer> contested = new HashSet<>();

    /** An empty table with these columns. */
    public Table(List<String> header) {
        this.header = List.copyOf(header);
    }

    /** An empty table with these columns. */
    public Table(String... header) {
        this(List.of(header));
    }

    /** Adds a row. A {@code Double} is shown to four digits, and NaN as a dash; anything else is shown as its text. */
    public Table row(List<?> cells) {
        if (cells.size() != header.size()) {
            throw new IllegalArgumentException("the row " + cells + " does not fit the columns " + header);
        }
        rows.add(List.copyOf(cells));
        return this;
    }

    /** As {@link #row(List)}. */
    public Table row(Object... cells) {
        return row(List.of(cells));
    }

    /** Emphasizes the least number in each of the named columns. */
    public Table markLeast(String... columns) {
        for (String column : columns) {
            if (!header.contains(column)) {
                throw new IllegalArgumentException(column + " is not among the columns " + header);
            }
            contested.add(header.indexOf(column));
        }
        return this;
    }
}
