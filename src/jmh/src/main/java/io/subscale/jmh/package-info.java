/** Microbenchmarks. */
@NullMarked
package io.subscale.jmh;

import org.jspecify.annotations.NullMarked;
