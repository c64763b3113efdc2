/** Follows the service registry, ranks plugins and lends them to runs. */
@NullMarked
package io.subscale.registry;

import org.jspecify.annotations.NullMarked;
