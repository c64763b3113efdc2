/** Draws the solution as a PNG picture. */
@NullMarked
package io.subscale.writer.png;

import org.jspecify.annotations.NullMarked;
