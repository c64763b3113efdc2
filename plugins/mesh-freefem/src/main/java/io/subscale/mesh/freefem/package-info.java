/** Reads FreeFEM's meshes. */
@NullMarked
package io.subscale.mesh.freefem;

import org.jspecify.annotations.NullMarked;
