package io.subscale.registry;

import io.subscale.engine.plugin.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** The plugin services in the framework, each created once and kept while it is registered. Not thread-safe. */
final class Offers {
    private final BundleContext context;
    private final Map<ServiceReference<?>, Offer> known = new HashMap<>();

    Offers(BundleContext context) {
        this.context = context;
    }

    /** Matches the services of every kind of plugin. */
    static String filter() {
        StringBuilder filter = new StringBuilder("(|");
        for (Kind<?> kind : Kind.ALL) {
            filter.append("(objectClass=").append(kind.service().getName()).append(')');
        }
        return filter.append(')').toString();
    }

    /** The offers of the wanted origins, the best first. */
    List<Offer> from(Predicate<Object> wanted) {
        List<Offer> offers = new ArrayList<>();
        for (ServiceReference<?> reference : references()) {
            Bundle bundle = reference.getBundle();
            Object origin = Offer.origin(reference);
            if (bundle != null && origin != null && wanted.test(origin)) {
                Offer offer = known.get(reference);
                if (offer == null) {
                    offer = Offer.of(context, reference, bundle);
                    known.put(reference, offer);
                }
                offers.add(offer);
            }
        }
        Collections.sort(offers);
        return offers;
    }

    /**
     * Lets go of what would keep a retired class loader alive. Services are not ungot: that would deactivate components
     * which a run may still use, and the framework releases them when they are unregistered.
     */
    void forget(Predicate<Object> retired) {
        known.keySet().removeIf(reference -> {
            Object origin = Offer.origin(reference);
            return origin == null || reference.getBundle() == null || retired.test(origin);
        });
    }

    /** All of them: Felix's own test of compatible classes throws if a bundle is uninstalled meanwhile. */
    private List<ServiceReference<?>> references() {
        try {
            ServiceReference<?>[] references = context.getAllServiceReferences(null, filter());
            return references == null ? List.of() : List.of(references);
        } catch (InvalidSyntaxException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
