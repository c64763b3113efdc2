/** The linear triangle. */
@NullMarked
package io.subscale.element.p1;

import org.jspecify.annotations.NullMarked;
