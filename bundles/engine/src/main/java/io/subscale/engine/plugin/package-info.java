/** The plugins that a run works with, apart from where they come from. Internal to the host. */
@NullMarked
package io.subscale.engine.plugin;

import org.jspecify.annotations.NullMarked;
