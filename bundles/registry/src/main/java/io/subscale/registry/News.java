package io.subscale.registry;

import io.subscale.engine.plugin.PluginEvents;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Keeps the current problems, and passes warnings and changes on. */
final class News implements PluginEvents {
    private final BundleContext context;
    private final Map<Object, String> problems = new LinkedHashMap<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile List<Path> files = List.of();

    News(BundleContext context) {
        this.context = context;
    }

    @Override
    public synchronized List<String> problems() {
        return List.copyOf(problems.values());
    }

    @Override
    public Subscription onChange(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    @Override
    public List<Path> files() {
        return files;
    }

    void setFiles(List<Path> inForce) {
        files = List.copyOf(inForce);
    }

    void changed() {
        listeners.forEach(Runnable::run);
    }

    void report(Object subject, @Nullable String problem) {
        String before;
        synchronized (this) {
            before = problem == null ? problems.remove(subject) : problems.put(subject, problem);
        }
        if (problem != null && !problem.equals(before)) {
            warn(problem);
        }
    }

    /** Warnings go to a {@code Consumer<String>} service marked {@code subscale.warnings}, or else to the log. */
    @SuppressWarnings("unchecked")
    private void warn(String problem) {
        try {
            ServiceReference<?>[] sinks =
                    context.getServiceReferences(Consumer.class.getName(), "(subscale.warnings=*)");
            if (sinks != null && context.getService(sinks[0]) instanceof Consumer<?> sink) {
                ((Consumer<String>) sink).accept(problem);
            } else {
                System.getLogger("io.subscale").log(System.Logger.Level.WARNING, problem);
            }
        } catch (InvalidSyntaxException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
