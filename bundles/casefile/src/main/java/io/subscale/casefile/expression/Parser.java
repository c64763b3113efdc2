package io.subscale.casefile.expression;

import io.subscale.api.InputException;
import io.subscale.casefile.expression.Tokens.Kind;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads an expression by precedence climbing. A long sum costs no stack; only nesting does, and that is limited. */
public final class Parser {
    private static final int DEEPEST = 1000;
    private static final Set<String> KEYWORDS = Set.of("and", "or", "not");

    private static final int OR = 1;
    private static final int AND = 2;
    private static final int COMPARISON = 3;
    private static final int SUM = 4;
    private static final int PRODUCT = 5;
    private static final int POWER = 6;

    private final Tokens tokens;
    private final Terms terms;
    private final Scope scope;
    private int depth;

    private Parser(String text, Terms terms, Scope scope) {
        this.tokens = new Tokens(text);
        this.terms = terms;
        this.scope = scope;
    }

    /**
     * Reads an expression.
     *
     * @throws InputException with the column and a caret, and with no place
     */
    public static Term parse(String text, Terms terms, Scope scope) {
        Parser parser = new Parser(text, terms, scope);
        Term term = parser.expression(OR);
        if (parser.tokens.kind() != Kind.END) {
            throw parser.noOperator("an operator");
        }
        return term;
    }

    /** The names in a text that are not called as functions, whether or not it is a sound expression. */
    public static Set<String> names(String text) {
        Set<String> names = new LinkedHashSet<>();
        Tokens tokens = new Tokens(text);
        while (tokens.kind() != Kind.END) {
            String word = tokens.token();
            boolean isName = tokens.kind() == Kind.NAME && !KEYWORDS.contains(word);
            tokens.advance();
            if (isName && !tokens.token().equals("(")) {
                names.add(word);
            }
        }
        return names;
    }

    /** Whether an expression could use a word as a name. */
    public static boolean isName(String word) {
        return names(word).contains(word);
    }

    private Term expression(int weakest) {
        if (++depth > DEEPEST) {
            throw tokens.fault(
                    tokens.position(),
                    "nesting passes the limit of " + DEEPEST + " levels",
                    "Name the inner parts as parameters.");
        }
        Term left = operand();
        for (int level = level(tokens.token()); level >= weakest; level = level(tokens.token())) {
            if (level == COMPARISON) {
                left = comparisons(left);
            } else {
                String symbol = tokens.token();
                tokens.advance();
                left = combine(symbol, left, expression(level == POWER ? POWER : level + 1));
            }
        }
        depth--;
        return left;
    }

    /** As in mathematics, {@code a < b < c} is {@code a < b and b < c}. */
    private Term comparisons(Term first) {
        Term all = terms.constant(1);
        Term left = first;
        while (level(tokens.token()) == COMPARISON) {
            String symbol = tokens.token();
            tokens.advance();
            Term right = expression(SUM);
            all = terms.and(all, combine(symbol, left, right));
            left = right;
        }
        return all;
    }

    private static int level(String symbol) {
        return switch (symbol) {
            case "or", "||" -> OR;
            case "and", "&&" -> AND;
            case "<", "<=", ">", ">=", "==", "!=" -> COMPARISON;
            case "+", "-" -> SUM;
            case "*", "/" -> PRODUCT;
            case "^", "**" -> POWER;
            default -> 0;
        };
    }

    private Term combine(String symbol, Term left, Term right) {
        return switch (symbol) {
            case "or", "||" -> terms.or(left, right);
            case "and", "&&" -> terms.and(left, right);
            case "<" -> terms.apply(Operation.LESS, left, right);
            case "<=" -> terms.apply(Operation.LESS_OR_EQUAL, left, right);
            case ">" -> terms.apply(Operation.LESS, right, left);
            case ">=" -> terms.apply(Operation.LESS_OR_EQUAL, right, left);
            case "==" -> terms.apply(Operation.EQUAL, left, right);
            case "!=" -> terms.apply(Operation.UNEQUAL, left, right);
            case "+" -> terms.apply(Operation.ADD, left, right);
            case "-" -> terms.apply(Operation.SUBTRACT, left, right);
            case "*" -> terms.apply(Operation.MULTIPLY, left, right);
            case "/" -> terms.apply(Operation.DIVIDE, left, right);
            default -> terms.apply(Operation.POW, left, right);
        };
    }

    private Term operand() {
        if (tokens.take("-")) {
            return terms.negative(expression(POWER));
        }
        if (tokens.take("+")) {
            return expression(POWER);
        }
        if (tokens.take("not")) {
            return terms.not(expression(COMPARISON));
        }
        if (tokens.take("(")) {
            Term inner = expression(OR);
            close();
            return inner;
        }
        if (tokens.kind() == Kind.NUMBER) {
            return number();
        }
        if (tokens.kind() != Kind.NAME || KEYWORDS.contains(tokens.token())) {
            throw tokens.expected("a number, a name or \"(\"", advice("Complete the expression."));
        }
        String name = tokens.token();
        int position = tokens.position();
        tokens.advance();
        return tokens.take("(") ? call(name, position) : name(name, position);
    }

    private Term number() {
        double value = Double.parseDouble(tokens.token());
        if (Double.isInfinite(value)) {
            throw tokens.fault(tokens.position(), "a number is too large", "Keep numbers below 1e308.");
        }
        tokens.advance();
        return terms.constant(value);
    }

    private Term name(String name, int position) {
        try {
            Optional<Term> found = scope.find(name);
            if (found.isPresent()) {
                return found.get();
            }
            return switch (name) {
                case "pi", "π" -> terms.constant(Math.PI);
                case "e" -> terms.constant(Math.E);
                default ->
                    throw Calls.find(name).isPresent()
                            ? new InputException("", name + " has no argument", "Write " + name + "(...).")
                            : InputException.unknown("", "name", name, scope.names());
            };
        } catch (InputException fault) {
            throw tokens.fault(position, fault.reason(), fault.remedy());
        }
    }

    private Term call(String name, int position) {
        Optional<Operation> function = Calls.find(name);
        if (function.isEmpty()) {
            return scopeCall(name, position);
        }
        List<Term> arguments = new ArrayList<>();
        do {
            arguments.add(expression(OR));
        } while (tokens.take(","));
        close();
        try {
            return Calls.apply(function.get(), arguments, terms);
        } catch (InputException fault) {
            throw tokens.fault(position, fault.reason(), fault.remedy());
        }
    }

    private Term scopeCall(String name, int position) {
        List<String> words = new ArrayList<>();
        for (boolean more = true; more && tokens.kind() == Kind.QUOTED; more = tokens.take(",")) {
            words.add(tokens.token().substring(1, tokens.token().length() - 1));
            tokens.advance();
        }
        Term term;
        try {
            term = scope.call(name, words)
                    .orElseThrow(() -> scope.names().contains(name)
                            ? new InputException("", name + " is not a function", "Write " + name + "*(...).")
                            : Calls.unknown(name));
        } catch (InputException fault) {
            throw tokens.fault(position, fault.reason(), fault.remedy());
        }
        close();
        return term;
    }

    private void close() {
        if (!tokens.take(")")) {
            throw noOperator(tokens.kind() == Kind.END ? "\")\"" : "an operator or \")\"");
        }
    }

    private InputException noOperator(String wanted) {
        boolean unbalanced = tokens.kind() == Kind.END || tokens.token().equals(")");
        return tokens.expected(
                wanted, advice(unbalanced ? "Balance the parentheses." : "Write every operator, as in 2*x."));
    }

    /** What to do about a symbol from another notation. */
    private String advice(String otherwise) {
        return switch (tokens.token()) {
            case "," -> "Write a decimal point, not a decimal comma; a comma only separates arguments.";
            case ";" -> "Separate arguments by commas.";
            case "=" -> "Compare with ==.";
            case "?", ":" -> "Write if(test, a, b).";
            case "%" -> "Write mod(a, b).";
            case "&", "|", "!" -> "Write and, or, not, or abs(a).";
            case "[", "]", "{", "}" -> "Use round parentheses.";
            case "−", "–", "—", "×", "·", "÷", "²", "³" -> "Write operators in ASCII: + - * / ^.";
            default -> otherwise;
        };
    }
}
