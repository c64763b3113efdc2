package io.subscale.dropins;

import io.subscale.api.InputException;
import io.subscale.registry.swap.Swaps;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** A jar as a bundle of its own, beside any earlier version of the same file. */
final class DroppedJar implements DropIn {
    private final Swaps swaps;
    private final Bundle bundle;
    private final Diagnosis diagnosis;

    private DroppedJar(BundleContext context, Swaps swaps, Path file, Bundle bundle) {
        this.swaps = swaps;
        this.bundle = bundle;
        diagnosis = new Diagnosis(context, file, bundle);
    }

    /**
     * Checks and installs a private copy, since the file itself may be written to at any moment.
     *
     * @param serial differs from call to call
     */
    static DroppedJar install(BundleContext context, Swaps swaps, Path file, long serial) throws IOException {
        Path copy = context.getDataFile(serial + ".jar").toPath();
        try {
            Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            JarCheck.require(copy, file.toString());
            try (InputStream in = Files.newInputStream(copy)) {
                return new DroppedJar(
                        context, swaps, file, context.installBundle(Swaps.DROP_IN + serial + ":" + file, in));
            }
        } catch (BundleException refused) {
            throw new InputException(
                    file.toString(),
                    "its manifest is not valid: " + Diagnosis.innermost(refused),
                    "Mend the manifest.");
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    @Override
    public Object origin() {
        return bundle;
    }

    @Override
    public void start() {
        try {
            bundle.start(Bundle.START_TRANSIENT);
        } catch (BundleException failure) {
            throw diagnosis.ofStart(failure);
        }
        Swaps.Trial trial = swaps.trial(bundle);
        diagnosis.requireSoundComponents();
        if (trial.plugins() == 0 && diagnosis.carriesApi()) {
            throw diagnosis.ofEmptiness();
        }
        if (!trial.faults().isEmpty()) {
            throw diagnosis.refusal(String.join("; ", trial.faults()), "Mend the plugin.");
        }
        if (trial.plugins() == 0 && !servesOthers()) {
            throw diagnosis.ofEmptiness();
        }
    }

    /** A bundle with no plugin may be a library, or give a service that a plugin refers to. */
    private boolean servesOthers() {
        return bundle.getHeaders("").get(Constants.EXPORT_PACKAGE) != null || bundle.getRegisteredServices() != null;
    }

    @Override
    public void remove() {
        try {
            bundle.uninstall();
        } catch (BundleException | IllegalStateException gone) {
            // It was uninstalled from the shell, or the framework is stopping.
        }
    }

    @Override
    public boolean uses(DropIn other) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        List<BundleWire> wires = wiring == null ? null : wiring.getRequiredWires(null);
        return wires != null
                && wires.stream()
                        .anyMatch(wire -> wire.getProvider().getBundle().equals(other.origin()));
    }
}
