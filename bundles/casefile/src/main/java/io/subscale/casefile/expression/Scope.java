package io.subscale.casefile.expression;

import io.subscale.api.InputException;
import java.util.List;
import java.util.Optional;

/** What the names in an expression stand for. An {@link InputException} from here is given its column by the parser. */
public interface Scope {
    /** The meaning of a name; empty if it has none. */
    Optional<Term> find(String name);

    /** The names to offer in place of an unknown one. */
    List<String> names();

    /** The meaning of a call on quoted words, such as {@code tau("codina")}; empty if it has none. */
    default Optional<Term> call(String function, List<String> words) {
        return Optional.empty();
    }
}
