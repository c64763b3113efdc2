/** The bilinear quadrilateral. */
@NullMarked
package io.subscale.element.q1;

import org.jspecify.annotations.NullMarked;
