package io.subscale.casefile.tau;

import io.subscale.api.InputException;
import io.subscale.api.tau.Cell;
import io.subscale.api.tau.Size;
import io.subscale.api.tau.Tau;
import io.subscale.api.tau.TauContext;
import io.subscale.api.tau.TauProvider;
import io.subscale.casefile.expression.Formula;
import io.subscale.casefile.expression.Term;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The provider that a {@code .tau} file describes. */
public final class FormulaProvider implements TauProvider {
    private final String name;
    private final String description;
    private final @Nullable Size size;
    private final BiFunction<String, InputException, InputException> absence;
    private final List<Input> inputs;
    private final Formula formula;
    private final int result;

    /** A provider cannot ask for itself, so a thread is in one formula only once at a time. */
    @SuppressWarnings("ThreadLocalUsage") // Its shape is this formula's own.
    private final ThreadLocal<double[]> slots;

    /**
     * A provider.
     *
     * @param size the default size; if it is null, a formula that uses a size gets the diameter
     * @param absence places the fault that a provider, named by a word of the formula, is not there
     */
    public FormulaProvider(
            String name,
            String description,
            @Nullable Size size,
            Term term,
            CellNames names,
            BiFunction<String, InputException, InputException> absence) {
        this.name = name;
        this.description = description;
        this.absence = absence;
        inputs = names.inputs();
        boolean usesSize = inputs.stream()
                .anyMatch(input ->
                        input instanceof Input.OfCell own && own.quantity().followsSize());
        this.size = !usesSize ? null : size == null ? Size.DIAMETER : size;
        formula = new Formula(term, inputs.size());
        result = formula.slot(term);
        slots = ThreadLocal.withInitial(formula::newSlots);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public Optional<Size> defaultSize() {
        return Optional.ofNullable(size);
    }

    @Override
    public Tau prepare(TauContext context) {
        return bind(other -> provider(other, context));
    }

    @Override
    public double tau(Cell cell) {
        return bind(other -> {
                    throw absence.apply(
                            other.word(),
                            new InputException(
                                    "",
                                    "no other provider is at hand",
                                    "Ask the engine for this tau, which prepares it."));
                })
                .tau(cell);
    }

    private Tau bind(Function<Input.OfProvider, Tau> providers) {
        Tau[] variables = new Tau[inputs.size()];
        for (int i = 0; i < variables.length; i++) {
            variables[i] = inputs.get(i) instanceof Input.OfCell own
                    ? own.quantity()::of
                    : providers.apply((Input.OfProvider) inputs.get(i));
        }
        return cell -> {
            double[] values = slots.get();
            for (int i = 0; i < variables.length; i++) {
                values[i] = variables[i].tau(cell);
            }
            formula.evaluate(values);
            // With no velocity the stabilization vanishes whatever tau is, and h / (2 * speed) is a fair formula.
            return cell.speed() == 0 && !Double.isFinite(values[result]) ? 0 : values[result];
        };
    }

    private Tau provider(Input.OfProvider other, TauContext context) {
        String wanted = other.bare() ? other.word().replace('_', '-') : other.word();
        try {
            return other.size() == null ? context.provider(wanted) : context.provider(wanted, other.size());
        } catch (InputException fault) {
            String missing =
                    InputException.unknown("", "tau", wanted, List.of()).reason();
            throw fault.reason().startsWith(missing) ? absence.apply(other.word(), fault) : fault;
        }
    }
}
