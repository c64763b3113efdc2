package io.subscale.casefile;

import io.subscale.api.InputException;
import io.subscale.api.Option;
import io.subscale.api.Plugin;
import io.subscale.api.problem.Method;
import io.subscale.api.tau.Size;
import io.subscale.engine.plugin.Installed;
import io.subscale.engine.plugin.Plugins;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Reads the table {@code [method]}, and checks it against the installed plugins. */
final class MethodSection {
    private final List<Installed<?>> installed;
    private final Parameters parameters;

    MethodSection(Plugins plugins, Parameters parameters) {
        this.installed = plugins.all();
        this.parameters = parameters;
    }

    Method read(Setting table) {
        Method method = Method.defaults();
        if (table.has("tau")) {
            method = method.withTau(name(table.get("tau"), "tau"));
        }
        if (table.has("size")) {
            method =
                    method.withTau(method.tau(), Size.labelled(table.get("size").text()));
        }
        if (table.has("element")) {
            List<String> elements = new ArrayList<>();
            for (Setting element : table.get("element").oneOrMore()) {
                elements.add(name(element, "element"));
            }
            method = method.withElements(elements.toArray(new String[0]));
        }
        if (table.has("solver")) {
            method = method.withSolver(name(table.get("solver"), "solver"));
        }
        if (table.has("limiter")) {
            method = method.withLimiter(name(table.get("limiter"), "limiter"));
        }
        for (String key : table.names()) {
            if (table.get(key).isTable()) {
                method = withOptions(method, key, table.get(key));
            }
        }
        return method;
    }

    private String name(Setting setting, String kind) {
        Set<String> names = new TreeSet<>(kind.equals("limiter") ? Set.of("none") : Set.of());
        for (Installed<?> plugin : installed) {
            if (plugin.info().kind().equals(kind)) {
                names.add(plugin.info().name());
            }
        }
        return setting.choice(kind, new ArrayList<>(names));
    }

    private Method withOptions(Method method, String name, Setting table) {
        Installed<?> plugin = owner(name, table);
        Method changed = method;
        for (String option : table.names()) {
            changed = changed.withOption(name, option, value(plugin, option, table.get(option)));
        }
        plugin.options(changed);
        return changed;
    }

    /** A reader and a writer may share a name; the options are meant for the one that has some. */
    private Installed<?> owner(String name, Setting table) {
        Installed<?> owner = null;
        Set<String> withOptions = new TreeSet<>();
        for (Installed<?> plugin : installed) {
            boolean hasOptions = !options(plugin).isEmpty();
            if (hasOptions) {
                withOptions.add(plugin.info().name());
            }
            if (plugin.info().name().equals(name) && (owner == null || hasOptions)) {
                owner = plugin;
            }
        }
        if (owner == null) {
            throw table.place(InputException.unknown("", "plugin", name, withOptions));
        }
        return owner;
    }

    private Object value(Installed<?> plugin, String name, Setting setting) {
        if (setting.isTable() || setting.isList()) {
            throw setting.mustBe("a number, text, true or false", "See the options with: subscale plugins.");
        }
        for (Option<?> option : options(plugin)) {
            boolean isNumeric = option.name().equals(name) && option.defaultValue() instanceof Number;
            if (isNumeric && setting.content() instanceof String) {
                return parameters.number(setting);
            }
        }
        return setting.content();
    }

    private static List<Option<?>> options(Installed<?> installed) {
        Plugin plugin = installed.plugin();
        return installed.call(plugin::options);
    }
}
