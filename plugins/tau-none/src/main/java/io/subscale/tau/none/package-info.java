/** No stabilization. */
@NullMarked
package io.subscale.tau.none;

import org.jspecify.annotations.NullMarked;
