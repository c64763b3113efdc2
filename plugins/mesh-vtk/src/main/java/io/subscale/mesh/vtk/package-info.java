/** Reads VTK's legacy and XML files. */
@NullMarked
package io.subscale.mesh.vtk;

import org.jspecify.annotations.NullMarked;
