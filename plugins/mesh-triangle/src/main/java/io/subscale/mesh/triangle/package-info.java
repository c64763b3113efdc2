/** Reads Triangle's meshes. */
@NullMarked
package io.subscale.mesh.triangle;

import org.jspecify.annotations.NullMarked;
