/** Uniform refinement. */
@NullMarked
package io.subscale.mesh.refine;

import org.jspecify.annotations.NullMarked;
