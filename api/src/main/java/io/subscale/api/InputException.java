package io.subscale.api;

import java.util.Collection;

/** The user's input is at fault. The command line prints the message and exits with status 2. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Where the fault is. */
    private final String place;

    /** What is wrong. */
    private final String reason;

    /** What to do about it. */
    private final String remedy;

    /**
     * Describes a fault.
     *
     * @param place a file and line, or the dotted key of a setting ({@code equation.diffusion}, {@code boundary[2].on},
     *     counted from 1), to which the host adds the case file and line; empty if only the caller knows
     * @param reason what is wrong, as a clause with no full stop
     * @param remedy what to do, as a sentence
     */
    public InputException(String place, String reason, String remedy) {
        super((place.isEmpty() ? "" : place + ": ") + reason + ". " + remedy);
        this.place = place;
        this.reason = reason;
        this.remedy = remedy;
    }

    /**
     * A name that is not among the known ones. The remedy suggests the nearest and lists them all.
     *
     * @param kind what the name should be the name of: {@code "tau"}, {@code "key"}
     */
    public static InputException unknown(String place, String kind, String name, Collection<String> known) {
        String suggestion = Spelling.nearest(name, known)
                .map(nearest -> "Did you mean \"" + nearest + "\"? ")
                .orElse("");
        String choices =
                known.isEmpty() ? "There are none; remove it." : "Choose from: " + String.join(", ", known) + ".";
        return new InputException(place, "unknown " + kind + " \"" + name + "\"", suggestion + choices);
    }

    /** The same fault, at a place that the caller knows better. */
    public InputException at(String betterPlace) {
        InputException placed = new InputException(betterPlace, reason, remedy);
        placed.initCause(this);
        return placed;
    }

    /** Where the fault is; may be empty. */
    public String place() {
        return place;
    }

    /** What is wrong. */
    public String reason() {
        return reason;
    }

    /** What to do about it. */
    public String remedy() {
        return remedy;
    }
}
