/** Joins scattered points into a mesh. */
@NullMarked
package io.subscale.casefile.scatter;

import org.jspecify.annotations.NullMarked;
