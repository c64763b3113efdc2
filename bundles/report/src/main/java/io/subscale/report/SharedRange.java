package io.subscale.report;

import io.subscale.library.plot.Range;
import java.util.ArrayList;
import java.util.List;

/**
 * One range for several runs. A run that has gone wild is left out of it, or the others would all look flat.
 *
 * @param range the union of the ranges that are kept
 * @param cutOff the labels of the runs that are left out
 */
record SharedRange(Range range, List<String> cutOff) {
    /** Keeps each range that is at most {@code tolerance} times as long as the median. */
    static SharedRange of(List<Run> runs, List<Range> ranges, double tolerance) {
        double[] lengths = ranges.stream().mapToDouble(Range::length).sorted().toArray();
        double median = lengths[(lengths.length - 1) / 2];
        Range shared = Range.EMPTY;
        List<String> cutOff = new ArrayList<>();
        for (int i = 0; i < ranges.size(); i++) {
            if (lengths.length > 2 && median > 0 && ranges.get(i).length() > tolerance * median) {
                cutOff.add(runs.get(i).label());
            } else {
                shared = shared.union(ranges.get(i));
            }
        }
        return new SharedRange(shared, cutOff);
    }

    /** Tells the reader which runs leave the scale, if any do. */
    void explain(Html html) {
        for (String label : cutOff) {
            html.element("p", "note", "The run “" + label + "” goes beyond this scale and is cut off at its ends.");
        }
    }
}
