/** Regular meshes of a rectangle. */
@NullMarked
package io.subscale.mesh.rectangle;

import org.jspecify.annotations.NullMarked;
