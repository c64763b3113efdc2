/** The off-line step of the spectral coefficient: writes its tables and measures their error. */
@NullMarked
package io.subscale.tables;

import org.jspecify.annotations.NullMarked;
