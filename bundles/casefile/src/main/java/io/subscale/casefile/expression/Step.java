package io.subscale.casefile.expression;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One operation of a compiled term, with the slots of its result and of its operands. An operation with fewer than three
 * repeats its last.
 */
record Step(Operation operation, int result, int first, int second, int third) {
    /** The step that computes a term whose operands have their slots. */
    static Step of(Term term, int result, Map<Term, Integer> slots) {
        List<Term> operands = term.operands();
        int[] found = new int[3];
        for (int i = 0; i < found.length; i++) {
            found[i] = Objects.requireNonNull(slots.get(operands.get(Math.min(i, operands.size() - 1))));
        }
        return new Step(term.operation(), result, found[0], found[1], found[2]);
    }
}
