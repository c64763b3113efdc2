package io.subscale.api.problem;

import java.util.List;

/**
 * A condition and where it holds.
 *
 * @param groups edge groups by name or number; {@code all} is the whole boundary
 * @param where narrows the groups to where it is not zero, at time 0: node by node for a {@link Condition.Value}, and by
 *     the midpoints of edges for the other conditions
 * @param condition what holds there
 */
public record Boundary(List<String> groups, Field where, Condition condition) {
    /** Copies the list. */
    public Boundary {
        groups = List.copyOf(groups);
    }

    /** A condition on the whole of one group. */
    public Boundary(String group, Condition condition) {
        this(List.of(group), Field.of(1), condition);
    }
}
