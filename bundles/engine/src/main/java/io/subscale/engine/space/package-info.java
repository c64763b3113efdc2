/** The finite element space on a mesh: its nodes, shape functions and sparsity. */
@NullMarked
package io.subscale.engine.space;

import org.jspecify.annotations.NullMarked;
