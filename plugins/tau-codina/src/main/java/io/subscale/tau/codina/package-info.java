/** Codina's stabilization coefficient. */
@NullMarked
package io.subscale.tau.codina;

import org.jspecify.annotations.NullMarked;
