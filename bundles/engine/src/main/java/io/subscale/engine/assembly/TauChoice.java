package io.subscale.engine.assembly;

import io.subscale.api.InputException;
import io.subscale.api.Options;
import io.subscale.api.problem.Method;
import io.subscale.api.tau.Cell;
import io.subscale.api.tau.Domain;
import io.subscale.api.tau.MutableCell;
import io.subscale.api.tau.Size;
import io.subscale.api.tau.Tau;
import io.subscale.api.tau.TauContext;
import io.subscale.api.tau.TauProvider;
import io.subscale.engine.plugin.Installed;
import io.subscale.engine.plugin.Kind;
import io.subscale.engine.plugin.Plugins;
import io.subscale.engine.work.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** A tau provider with its size and options. What it gives is checked, and its faults carry its name. */
public final class TauChoice {
    private static final String KEY = "method.tau";

    private final Plugins plugins;
    private final Method method;
    private final Installed<TauProvider> provider;
    private final Optional<Size> size;
    private final Options options;

    /** The providers that led to this one, ending with it. */
    private final List<String> chain;

    public TauChoice(Plugins plugins, Method method) {
        this(plugins, method, List.of());
    }

    private TauChoice(Plugins plugins, Method method, List<String> callers) {
        this.plugins = plugins;
        this.method = method;
        chain = new ArrayList<>(callers);
        chain.add(method.tau());
        if (callers.contains(method.tau())) {
            throw new InputException(
                    KEY,
                    "tau providers use each other in a circle: " + String.join(" -> ", chain),
                    "Rename one, or take the reference out.");
        }
        try {
            provider = plugins.find(Kind.TAU, method.tau(), KEY);
        } catch (InputException missing) {
            String user = callers.isEmpty() ? "" : ", which tau \"" + callers.get(callers.size() - 1) + "\" uses";
            throw new InputException(KEY, missing.reason() + user, missing.remedy());
        }
        size = provider.call(
                () -> provider.plugin().defaultSize().map(usual -> method.size().orElse(usual)));
        options = provider.options(method);
    }

    public Installed<TauProvider> provider() {
        return provider;
    }

    /** The size in force; empty if the provider uses none. */
    public Optional<Size> size() {
        return size;
    }

    /** The measure behind the Péclet number: with no size in force, the grid spacing. */
    Size measure() {
        return size.orElse(Size.AREA);
    }

    /** The function for cells that are already measured by {@link #measure()}. */
    Tau prepare(Optional<Domain> domain) {
        Tau tau = provider.call(() -> provider.plugin().prepare(new Context(domain)));
        return cell -> checked(tau, cell);
    }

    /** The function for cells that are measured in any way. */
    public Tau forAnyCell(Optional<Domain> domain) {
        Tau tau = prepare(domain);
        if (size.isEmpty()) {
            return tau;
        }
        Size measure = measure();
        ThreadLocal<MutableCell> copies = ThreadLocal.withInitial(MutableCell::new);
        return cell -> tau.tau(copies.get().set(cell).setSize(measure));
    }

    private double checked(Tau tau, Cell cell) {
        double value;
        try {
            value = tau.tau(cell);
        } catch (InputException refusal) {
            throw refusal.place().isEmpty() ? refusal.at(KEY) : refusal;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
            throw provider.blame(fault, " on " + describe(cell));
        }
        if (!(value >= 0 && value <= Double.MAX_VALUE)) {
            throw provider.failure("returned " + Words.number(value) + " on " + describe(cell)
                    + "; tau must be finite and not negative");
        }
        return value;
    }

    private static String describe(Cell cell) {
        StringJoiner corners = new StringJoiner(" ");
        for (int k = 0; k < cell.cornerCount(); k++) {
            corners.add(Words.point(cell.x(k), cell.y(k)));
        }
        return "the cell " + corners + " with velocity " + Words.point(cell.velocityX(), cell.velocityY())
                + " and diffusion " + Words.number(cell.diffusion());
    }

    private final class Context implements TauContext {
        private final Optional<Domain> domain;

        Context(Optional<Domain> domain) {
            this.domain = domain;
        }

        @Override
        public Options options() {
            return options;
        }

        @Override
        public Optional<Domain> domain() {
            return domain;
        }

        @Override
        public Tau provider(String name) {
            return new TauChoice(plugins, method.withTau(name), chain).forAnyCell(domain);
        }

        @Override
        public Tau provider(String name, Size chosen) {
            return new TauChoice(plugins, method.withTau(name, chosen), chain).forAnyCell(domain);
        }
    }
}
