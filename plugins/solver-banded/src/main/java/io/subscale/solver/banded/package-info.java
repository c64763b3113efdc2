/** Banded LU from LAPACK. */
@NullMarked
package io.subscale.solver.banded;

import org.jspecify.annotations.NullMarked;
