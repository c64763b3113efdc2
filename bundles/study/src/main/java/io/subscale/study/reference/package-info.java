/** What solutions are measured against: the exact solution, or one computed on a much finer mesh. */
@NullMarked
package io.subscale.study.reference;

import org.jspecify.annotations.NullMarked;
