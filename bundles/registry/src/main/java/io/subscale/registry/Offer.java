package io.subscale.registry;

import io.subscale.api.Plugin;
import io.subscale.api.result.PluginInfo;
import io.subscale.engine.plugin.Installed;
import io.subscale.engine.plugin.Kind;
import io.subscale.registry.swap.Swaps;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/**
 * One registered service as plugins, one for each kind that it is registered under. The better offer sorts first.
 *
 * @param fault why there are no plugins, as a clause
 */
record Offer(
        ServiceReference<?> reference,
        boolean builtIn,
        List<Installed<?>> plugins,
        @Nullable String fault) implements Comparable<Offer> {

    /** The origin of a service in the sense of {@link Swaps}; null once it is unregistered. */
    static @Nullable Object origin(ServiceReference<?> reference) {
        Object stated = reference.getProperty(Swaps.ORIGIN);
        return stated != null ? stated : reference.getBundle();
    }

    /** Creates the service and tries what every command will ask of it. */
    static Offer of(BundleContext context, ServiceReference<?> reference, Bundle bundle) {
        Object file = reference.getProperty(Swaps.ORIGIN);
        boolean builtIn = file == null
                && !bundle.getLocation().startsWith(Swaps.DROP_IN)
                && bundle.getHeaders("").get("Subscale-Built-In") != null;
        Object label = Objects.requireNonNullElse(reference.getProperty("component.name"), "a service");
        try {
            Object service = context.getService(reference);
            if (!(service instanceof Plugin plugin)) {
                String deed = service == null ? " could not be created" : " implements another copy of the API";
                return new Offer(reference, builtIn, List.of(), label + deed);
            }
            String fault = fault(plugin);
            if (fault != null) {
                return new Offer(reference, builtIn, List.of(), label + " " + fault);
            }
            String source = file == null ? String.valueOf(bundle.getSymbolicName()) : file.toString();
            String version = file == null ? bundle.getVersion().toString() : "";
            return new Offer(reference, builtIn, byKind(reference, plugin, source, version), null);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            return new Offer(reference, builtIn, List.of(), label + " threw " + thrown);
        }
    }

    private static @Nullable String fault(Plugin plugin) {
        String name = plugin.name();
        if (name == null || name.isEmpty() || !isPlain(name)) {
            return "has the name \"" + name + "\", but a name is made of letters, digits, '-', '_' and '.'";
        }
        if (plugin.description() == null) {
            return "returns null from description()";
        }
        return plugin.options() == null ? "returns null from options()" : null;
    }

    /** Other characters would clash with lists on the command line, or could not be typed there. */
    private static boolean isPlain(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (!Character.isLetterOrDigit(name.charAt(i)) && "-_.".indexOf(name.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }

    private static List<Installed<?>> byKind(
            ServiceReference<?> reference, Plugin plugin, String source, String version) {
        List<String> interfaces = List.of((String[]) reference.getProperty(Constants.OBJECTCLASS));
        List<Installed<?>> plugins = new ArrayList<>();
        for (Kind<?> kind : Kind.ALL) {
            if (interfaces.contains(kind.service().getName())) {
                plugins.add(new Installed<>(plugin, new PluginInfo(kind.label(), plugin.name(), source, version)));
            }
        }
        return plugins;
    }

    /** A user's before a built-in, then the higher ranking, then the newer: OSGi's own order prefers the older. */
    @Override
    public int compareTo(Offer other) {
        if (builtIn != other.builtIn) {
            return Boolean.compare(builtIn, other.builtIn);
        }
        return ranking() != other.ranking()
                ? Integer.compare(other.ranking(), ranking())
                : Long.compare(other.id(), id());
    }

    private int ranking() {
        return reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer ranking ? ranking : 0;
    }

    private long id() {
        return (Long) reference.getProperty(Constants.SERVICE_ID);
    }
}
