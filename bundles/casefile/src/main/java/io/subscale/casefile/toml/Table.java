package io.subscale.casefile.toml;

import java.util.LinkedHashMap;
import java.util.Map;

/** A TOML table. */
public final class Table implements Value {
    /** How a table came to be, which decides what may still add to it. */
    enum Origin {
        /** As the parent of a header's table; a header of its own may follow. */
        IMPLIED,
        HEADER,
        DOTTED_KEY,
        INLINE
    }

    private final Map<String, Value> entries = new LinkedHashMap<>();
    private Place place;
    private Origin origin;

    public Table(Place place) {
        this(place, Origin.INLINE);
    }

    Table(Place place, Origin origin) {
        this.place = place;
        this.origin = origin;
    }

    /** The entries themselves, in the order of the document. */
    public Map<String, Value> entries() {
        return entries;
    }

    Origin origin() {
        return origin;
    }

    void define(Place at, Origin how) {
        place = at;
        origin = how;
    }

    @Override
    public Place place() {
        return place;
    }

    @Override
    public String describe() {
        return "a table";
    }
}
