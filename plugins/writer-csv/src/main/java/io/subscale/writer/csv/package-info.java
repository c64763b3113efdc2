/** Writes the nodal values as CSV. */
@NullMarked
package io.subscale.writer.csv;

import org.jspecify.annotations.NullMarked;
