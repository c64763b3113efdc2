/** Subscale's commands in the Gogo shell. */
@NullMarked
package io.subscale.shell;

import org.jspecify.annotations.NullMarked;
