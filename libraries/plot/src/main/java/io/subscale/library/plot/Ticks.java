package io.subscale.library.plot;

import java.util.List;

/**
 * The labelled places of an axis.
 *
 * @param marks the places, in rising order
 * @param suffix what follows the quantity's name to say how the labels are shifted and scaled; often empty
 */
public record Ticks(List<Mark> marks, String suffix) {
    /**
     * One labelled place.
     *
     * @param fraction where it is, from 0 to 1
     * @param label its text
     */
    public record Mark(double fraction, String label) {}

    /** The name of a quantity as these labels measure it: {@code x − 500000 (×10⁻³)}. */
    public String caption(String quantity) {
        return quantity + suffix;
    }

    /** The number of characters in the longest label. */
    public int longestLabel() {
        int longest = 0;
        for (Mark mark : marks) {
            longest = Math.max(longest, mark.label().length());
        }
        return longest;
    }
}
