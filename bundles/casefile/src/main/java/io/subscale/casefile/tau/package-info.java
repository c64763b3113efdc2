/** Tau providers that are formulas in a cell's quantities. */
@NullMarked
package io.subscale.casefile.tau;

import org.jspecify.annotations.NullMarked;
