package io.subscale.study;

import io.subscale.api.InputException;
import io.subscale.api.problem.Method;
import io.subscale.api.tau.Size;
import io.subscale.api.tau.TauProvider;
import io.subscale.engine.plugin.Installed;
import io.subscale.engine.plugin.Kind;
import io.subscale.engine.plugin.Plugins;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A tau provider in a comparison.
 *
 * @param tau its name
 * @param size the element size; empty for the provider's own
 */
public record Contender(String tau, Optional<Size> size) {
    private static final String EVERY_SIZE = "all";

    /** Every installed provider. The one that a method names keeps that method's size. */
    public static List<Contender> all(Plugins plugins, Method method) {
        List<Contender> all = new ArrayList<>();
        for (Installed<TauProvider> provider : plugins.all(Kind.TAU)) {
            String name = provider.info().name();
            all.add(new Contender(name, name.equals(method.tau()) ? method.size() : Optional.empty()));
        }
        return all;
    }

    /**
     * Reads a list such as {@code spectral,codina:area,generalized-1d:all}.
     *
     * @throws InputException at {@code place} if a provider or a size is unknown
     */
    public static List<Contender> parse(String list, Plugins plugins, String place) {
        List<Contender> named = new ArrayList<>();
        for (String entry : list.split(",", -1)) {
            String[] parts = entry.split(":", 2);
            String name = plugins.find(Kind.TAU, parts[0].strip(), place).info().name();
            if (parts.length == 1) {
                named.add(new Contender(name, Optional.empty()));
            } else {
                sizes(parts[1].strip(), place).forEach(size -> named.add(new Contender(name, Optional.of(size))));
            }
        }
        return named;
    }

    private static List<Size> sizes(String label, String place) {
        try {
            return label.equals(EVERY_SIZE) ? Arrays.asList(Size.values()) : List.of(Size.labelled(label));
        } catch (InputException unknown) {
            throw unknown.at(place);
        }
    }

    /** With a size, unless it has one. */
    public Contender orSize(Optional<Size> other) {
        return new Contender(tau, size.or(() -> other));
    }

    /** With the size that a run will use: the provider's if none is given, and none if it uses none. */
    Contender resolved(Plugins plugins) {
        Installed<TauProvider> provider = plugins.find(Kind.TAU, tau, "");
        return new Contender(
                tau, provider.call(() -> provider.plugin().defaultSize()).map(size::orElse));
    }

    Method applyTo(Method method) {
        return size.map(chosen -> method.withTau(tau, chosen)).orElse(method.withTau(tau));
    }

    public String sizeLabel() {
        return size.map(Size::label).orElse("none");
    }

    /** As it is written in a list. */
    public String label() {
        return size.isPresent() ? tau + ":" + sizeLabel() : tau;
    }
}
