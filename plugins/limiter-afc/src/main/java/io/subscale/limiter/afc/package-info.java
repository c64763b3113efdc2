/** Algebraic flux correction. */
@NullMarked
package io.subscale.limiter.afc;

import org.jspecify.annotations.NullMarked;
