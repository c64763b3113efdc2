/** Solving: the linear systems, the steady run and the time loop. */
@NullMarked
package io.subscale.engine.run;

import org.jspecify.annotations.NullMarked;
