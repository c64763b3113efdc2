/** Reads Medit's meshes. */
@NullMarked
package io.subscale.mesh.medit;

import org.jspecify.annotations.NullMarked;
