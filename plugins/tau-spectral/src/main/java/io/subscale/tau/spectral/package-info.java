/** The spectral coefficient: the mean of the cell's bubble, from tables or from its series. */
@NullMarked
package io.subscale.tau.spectral;

import org.jspecify.annotations.NullMarked;
