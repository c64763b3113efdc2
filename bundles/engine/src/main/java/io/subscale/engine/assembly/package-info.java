/** From a problem's fields to matrices and loads. */
@NullMarked
package io.subscale.engine.assembly;

import org.jspecify.annotations.NullMarked;
