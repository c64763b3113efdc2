package io.subscale.casefile.tau;

import io.subscale.api.InputException;
import io.subscale.api.tau.Size;
import io.subscale.casefile.expression.Scope;
import io.subscale.casefile.expression.Term;
import io.subscale.casefile.expression.Terms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The names in one {@code .tau} file. One that is neither the cell's nor the file's own is taken for a provider's, and
 * looked for when a run starts: providers come and go, and files are read in any order.
 */
public final class CellNames implements Scope {
    private static final Set<String> CONSTANTS = Set.of("pi", "π", "e");

    private final Terms terms = new Terms();
    private final List<Input> inputs = new ArrayList<>();
    private final Map<String, Term> parts = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();
    private final Map<String, InputException> absent;

    /** Names for a file; {@code absent} has the words that are known to name no provider, each with its fault. */
    public CellNames(Map<String, InputException> absent) {
        this.absent = absent;
    }

    public Terms terms() {
        return terms;
    }

    /** Gives a part of the formula a name. */
    public void define(String name, Term term) {
        if (used.contains(name) || parts.put(name, term) != null) {
            throw new InputException(
                    "", name + " already has a meaning above", "Define each name once, before its use.");
        }
    }

    @Override
    public Optional<Term> find(String name) {
        used.add(name);
        if (parts.containsKey(name) || CONSTANTS.contains(name)) {
            return Optional.ofNullable(parts.get(name));
        }
        for (CellQuantity quantity : CellQuantity.values()) {
            if (quantity.names().contains(name)) {
                return Optional.of(variable(new Input.OfCell(quantity)));
            }
        }
        InputException noProvider = absent.get(name);
        if (noProvider != null) {
            InputException unknown = InputException.unknown("", "name", name, names());
            // In a formula a hyphen is a minus sign.
            String providers = noProvider.remedy().replace('-', '_');
            throw new InputException("", unknown.reason(), unknown.remedy() + " Or name a provider. " + providers);
        }
        return Optional.of(variable(new Input.OfProvider(name, true, null)));
    }

    @Override
    public Optional<Term> call(String function, List<String> words) {
        if (!function.equals("tau")) {
            return Optional.empty();
        }
        if (words.isEmpty() || words.size() > 2) {
            throw new InputException(
                    "", "tau takes one or two words in quotes", "Write tau(\"codina\") or tau(\"codina\", \"area\").");
        }
        InputException noProvider = absent.get(words.get(0));
        if (noProvider != null) {
            throw noProvider;
        }
        Size size = words.size() == 2 ? Size.labelled(words.get(1)) : null;
        return Optional.of(variable(new Input.OfProvider(words.get(0), false, size)));
    }

    @Override
    public List<String> names() {
        List<String> names = new ArrayList<>(parts.keySet());
        for (CellQuantity quantity : CellQuantity.values()) {
            names.addAll(quantity.names());
        }
        return names;
    }

    /** What each variable stands for, by its number. */
    List<Input> inputs() {
        return List.copyOf(inputs);
    }

    private Term variable(Input input) {
        if (!inputs.contains(input)) {
            if (inputs.size() == Terms.MOST_VARIABLES) {
                throw new InputException(
                        "", "more than " + Terms.MOST_VARIABLES + " quantities are used", "Simplify the formula.");
            }
            inputs.add(input);
        }
        return terms.variable(inputs.indexOf(input));
    }
}
