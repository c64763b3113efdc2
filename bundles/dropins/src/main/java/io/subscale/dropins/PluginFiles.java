package io.subscale.dropins;

import io.subscale.api.InputException;
import io.subscale.registry.swap.Swaps;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** Keeps in force, for each file in the plugin folders, the latest version that proved sound. */
final class PluginFiles {
    private final BundleContext context;
    private final Swaps swaps;
    private final Separation separation;
    private final Executor retirements;

    private final Map<Path, Stamp> seen = new HashMap<>();
    private final Map<Path, DropIn> inForce = new LinkedHashMap<>();
    private final Map<Path, String> refused = new LinkedHashMap<>();
    private final Deque<Path> pending = new ArrayDeque<>();
    private long serial;

    PluginFiles(BundleContext context, Swaps swaps, Separation separation, Executor retirements) {
        this.context = context;
        this.swaps = swaps;
        this.separation = separation;
        this.retirements = retirements;
    }

    /** Editors and copy tools keep their unfinished work under names that begin with a dot. */
    static boolean isPluginFile(Path file) {
        String name = name(file);
        return !name.startsWith(".") && (name.endsWith(".jar") || name.endsWith(".tau"));
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    /** Loads the older files first, so that the newest wins as it would have if the folder had been watched. */
    synchronized void loadAll(List<Path> folders) {
        for (Path folder : folders) {
            File[] files = folder.toFile().listFiles();
            if (files != null) {
                Arrays.sort(files, Comparator.comparingLong(File::lastModified).thenComparing(File::getName));
                for (File file : files) {
                    if (isPluginFile(file.toPath())) {
                        notice(file.toPath());
                    }
                }
            }
        }
        settle();
    }

    /** Acts on a file that may have been added, replaced or removed. */
    synchronized void follow(Path file) {
        notice(file);
        settle();
    }

    private void notice(Path file) {
        Stamp stamp = Stamp.of(file);
        if (stamp == null) {
            seen.remove(file);
            refused.remove(file);
            swaps.report(file, null);
            swap(file, null);
        } else if (!stamp.equals(seen.put(file, stamp))) {
            enqueue(file);
        }
    }

    /** Warns only at the end, since a jar may be waiting for another that comes later in the queue. */
    private void settle() {
        Map<Path, Integer> attempts = new HashMap<>();
        for (Path file = pending.poll(); file != null; file = pending.poll()) {
            // Jars that import from each other would otherwise reload each other for ever.
            if (attempts.merge(file, 1, Integer::sum) > seen.size()) {
                continue;
            }
            try {
                swap(file, admit(file));
            } catch (InputException refusal) {
                refuse(file, String.valueOf(refusal.getMessage()));
            } catch (IOException | RuntimeException failure) {
                refuse(file, file + ": it could not be loaded (" + failure + "). Check the file and copy it again.");
            }
        }
        refused.forEach(swaps::report);
    }

    private void refuse(Path file, String message) {
        refused.put(file, inForce.containsKey(file) ? message + " The version loaded before stays in use." : message);
    }

    private DropIn admit(Path file) throws IOException {
        DropIn candidate = name(file).endsWith(".tau")
                ? new DroppedTau(context, swaps, file)
                : DroppedJar.install(context, swaps, file, ++serial);
        swaps.hold(candidate.origin());
        try {
            candidate.start();
        } catch (RuntimeException failure) {
            separation.retire(candidate.origin());
            swaps.replace(candidate.origin(), null, candidate::remove);
            throw failure;
        }
        refused.remove(file);
        swaps.report(file, null);
        return candidate;
    }

    private void swap(Path file, @Nullable DropIn fresh) {
        DropIn old = inForce.remove(file);
        if (old != null) {
            separation.retire(old.origin());
            inForce.forEach((other, dependant) -> {
                if (dependant.uses(old)) {
                    enqueue(other);
                }
            });
        }
        if (fresh != null) {
            inForce.put(file, fresh);
            if (fresh instanceof DroppedJar) {
                retryRefusedJars();
            }
        }
        swaps.setFiles(new ArrayList<>(inForce.keySet()));
        swaps.replace(old == null ? null : old.origin(), fresh == null ? null : fresh.origin(), () -> {
            if (old != null) {
                retirements.execute(() -> remove(old));
            }
        });
    }

    /** Waits for any load to end, so that a new jar is resolved and diagnosed among bundles that stay. */
    private synchronized void remove(DropIn old) {
        old.remove();
    }

    /** The new jar may have the package or the service that they lacked. */
    private void retryRefusedJars() {
        for (Path file : refused.keySet()) {
            if (name(file).endsWith(".jar")) {
                enqueue(file);
            }
        }
    }

    private void enqueue(Path file) {
        if (!pending.contains(file)) {
            pending.add(file);
        }
    }
}
