/** A stabilization coefficient that fits the layers at outflow walls. */
@NullMarked
package io.subscale.tau.wall;

import org.jspecify.annotations.NullMarked;
