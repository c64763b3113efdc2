package io.subscale.api.tau;

import io.subscale.api.Plugin;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A stabilization coefficient as a plugin. A simple one implements {@link #tau} and nothing more. One that has options,
 * builds on other providers or looks at walls and neighbours also overrides {@link #prepare}; its {@link #tau} then
 * gives the value for a lone cell with the default options.
 */
@ConsumerType
public interface TauProvider extends Plugin, Tau {
    /** The measure behind {@link Cell#size()} where the user names none; empty if the formula uses no size. */
    default Optional<Size> defaultSize() {
        return Optional.of(Size.DIAMETER);
    }

    /** The function for one pass over the cells. It is asked for anew whenever the coefficients change in time. */
    default Tau prepare(TauContext context) {
        return this;
    }
}
