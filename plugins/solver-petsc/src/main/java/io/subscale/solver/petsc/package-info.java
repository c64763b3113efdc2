/** Hands the system to PETSc under MPI. */
@NullMarked
package io.subscale.solver.petsc;

import org.jspecify.annotations.NullMarked;
