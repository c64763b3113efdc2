package io.subscale.casefile.expression;

import io.subscale.api.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Turns the call of a function into a term. */
final class Calls {
    private Calls() {}

    static Optional<Operation> find(String name) {
        String usual = name.equals("ln") ? "log" : name;
        for (Operation operation : Operation.values()) {
            if (operation.isFunction() && operation.label().equals(usual)) {
                return Optional.of(operation);
            }
        }
        return Optional.empty();
    }

    static InputException unknown(String name) {
        List<String> names = Arrays.stream(Operation.values())
                .filter(Operation::isFunction)
                .map(Operation::label)
                .toList();
        return InputException.unknown("", "function", name, names);
    }

    static Term apply(Operation function, List<Term> arguments, Terms terms) {
        boolean takesMore = function == Operation.MIN || function == Operation.MAX || function == Operation.HYPOT;
        int wanted = function.operands();
        if (arguments.size() < wanted || (arguments.size() > wanted && !takesMore)) {
            String count = wanted == 1 ? "1 argument" : wanted + (takesMore ? " or more" : "") + " arguments";
            String example = function == Operation.IF ? "test, a, b" : wanted == 1 ? "a" : "a, b";
            throw new InputException(
                    "",
                    function.label() + " takes " + count + " but has " + arguments.size(),
                    "Write " + function.label() + "(" + example + "), with decimal points in numbers.");
        }
        Term result = terms.apply(function, arguments.subList(0, wanted).toArray(new Term[0]));
        for (Term further : arguments.subList(wanted, arguments.size())) {
            result = terms.apply(function, result, further);
        }
        return result;
    }
}
