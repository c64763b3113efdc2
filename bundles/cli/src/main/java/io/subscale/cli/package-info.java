/** The commands. */
@NullMarked
package io.subscale.cli;

import org.jspecify.annotations.NullMarked;
