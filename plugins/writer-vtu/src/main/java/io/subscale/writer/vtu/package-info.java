/** Writes solutions for ParaView. */
@NullMarked
package io.subscale.writer.vtu;

import org.jspecify.annotations.NullMarked;
