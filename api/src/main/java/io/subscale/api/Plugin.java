package io.subscale.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What every Subscale service has. Register a plugin under the interface of its kind, usually by annotating the class
 * with {@code @Component}. One instance serves all runs and threads, so it keeps no mutable state.
 */
@ConsumerType
public interface Plugin {
    /** The name by which a case file asks for this plugin: lower case, digits and hyphens. */
    String name();

    /** One line for {@code subscale plugins}. */
    String description();

    /** The settings that a case file may give under {@code [method.NAME]}. */
    default List<Option<?>> options() {
        return List.of();
    }
}
