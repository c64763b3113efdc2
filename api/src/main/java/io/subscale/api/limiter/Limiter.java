package io.subscale.api.limiter;

import io.subscale.api.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Replaces the linear solve, or the linear time step, by one that keeps the solution within the bounds of its data. It
 * works on the assembled SUPG equations of elements whose nodes are the mesh's vertices.
 */
@ConsumerType
public interface Limiter extends Plugin {
    /** The scheme for one run. */
    LimitedScheme prepare(LimiterContext context);
}
