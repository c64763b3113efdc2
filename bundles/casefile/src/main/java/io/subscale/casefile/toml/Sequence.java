package io.subscale.casefile.toml;

import java.util.ArrayList;
import java.util.List;

/** A TOML array. */
public final class Sequence implements Value {
    private final List<Value> items = new ArrayList<>();
    private final Place place;
    private final boolean ofHeaders;

    public Sequence(Place place) {
        this(place, false);
    }

    Sequence(Place place, boolean ofHeaders) {
        this.place = place;
        this.ofHeaders = ofHeaders;
    }

    /** The items themselves, not a copy. */
    public List<Value> items() {
        return items;
    }

    /** Whether {@code [[headers]]} made it, so that another may add to it. */
    boolean ofHeaders() {
        return ofHeaders;
    }

    @Override
    public Place place() {
        return place;
    }

    @Override
    public String describe() {
        return items.isEmpty() ? "an empty list" : "a list of " + items.size();
    }
}
