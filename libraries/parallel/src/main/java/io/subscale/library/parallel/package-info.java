/** Loops shared among the cores, with results that do not depend on the threads. */
@NullMarked
package io.subscale.library.parallel;

import org.jspecify.annotations.NullMarked;
