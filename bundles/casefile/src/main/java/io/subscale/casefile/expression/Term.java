package io.subscale.casefile.expression;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A checked expression or a part of one. {@link Terms} makes them, and makes each only once. */
public final class Term {
    private final int serial;
    private final Operation operation;
    private final List<Term> operands;
    private final double value;
    private final long variables;

    /**
     * A term.
     *
     * @param serial greater than those of its operands
     * @param value a constant's value, or a variable's number
     */
    Term(int serial, Operation operation, List<Term> operands, double value) {
        this.serial = serial;
        this.operation = operation;
        this.operands = operands;
        this.value = value;
        long used = operation == Operation.VARIABLE ? 1L << (int) value : 0;
        for (Term operand : operands) {
            used |= operand.variables;
        }
        variables = used;
    }

    public boolean isConstant() {
        return operation == Operation.CONSTANT;
    }

    /** The value of a constant. */
    public double value() {
        return value;
    }

    /** Whether it depends on the variable with a number. */
    public boolean uses(int variable) {
        return ((variables >> variable) & 1) != 0;
    }

    int serial() {
        return serial;
    }

    Operation operation() {
        return operation;
    }

    List<Term> operands() {
        return operands;
    }

    /** Operands are compared by serial, which keeps the comparison shallow however deep the term is. */
    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Term term) || operation != term.operation || Double.compare(value, term.value) != 0) {
            return false;
        }
        for (int i = 0; i < operands.size(); i++) {
            if (operands.get(i).serial != term.operands.get(i).serial) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int hash = 31 * operation.name().hashCode() + Double.hashCode(value);
        for (Term operand : operands) {
            hash = 92_821 * hash + operand.serial;
        }
        return hash;
    }
}
