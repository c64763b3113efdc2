/** The optimal 1D stabilization coefficient, applied along the flow. */
@NullMarked
package io.subscale.tau.generalized;

import org.jspecify.annotations.NullMarked;
