/** Starts Subscale in Apache Felix: {@link io.subscale.runtime.Subscale} for programs, and the command line. */
@NullMarked
package io.subscale.runtime;

import org.jspecify.annotations.NullMarked;
