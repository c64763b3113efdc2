/** How plugins are exchanged under running solves. Internal to the host. */
@NullMarked
package io.subscale.registry.swap;

import org.jspecify.annotations.NullMarked;
