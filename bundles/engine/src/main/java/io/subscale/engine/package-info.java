/** Assembly, time stepping and measures. Internal to the host. */
@NullMarked
package io.subscale.engine;

import org.jspecify.annotations.NullMarked;
