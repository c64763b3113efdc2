/** GMRES and BiCGstab with ILU, from Matrix Toolkits Java. */
@NullMarked
package io.subscale.solver.mtj;

import org.jspecify.annotations.NullMarked;
