/** Reads Gmsh's MSH files. */
@NullMarked
package io.subscale.mesh.gmsh;

import org.jspecify.annotations.NullMarked;
