/** Sharing loops among the cores, and timing them. */
@NullMarked
package io.subscale.engine.work;

import org.jspecify.annotations.NullMarked;
