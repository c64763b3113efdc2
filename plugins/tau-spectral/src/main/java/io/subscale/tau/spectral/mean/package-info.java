/** The on-line step: the mean of the bubble from tables. Private to the bundle; public for the tables' generator. */
@NullMarked
package io.subscale.tau.spectral.mean;

import org.jspecify.annotations.NullMarked;
