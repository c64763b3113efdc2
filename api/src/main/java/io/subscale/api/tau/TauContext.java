package io.subscale.api.tau;

import io.subscale.api.InputException;
import io.subscale.api.Options;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** What a {@link TauProvider} may know beyond one cell. */
@ProviderType
public interface TauContext {
    /** The values of the provider's own options. */
    Options options();

    /** The whole problem; empty when tau is asked of a lone cell. */
    Optional<Domain> domain();

    /**
     * Another installed provider, prepared for the same pass, with its own options and default size.
     *
     * @throws InputException if there is none of that name, or providers ask for each other in a circle
     */
    Tau provider(String name);

    /** As {@link #provider(String)}, with a chosen size. */
    Tau provider(String name, Size size);
}
