/** Loads the jars and {@code .tau} files in plugin folders, and swaps them as they change. */
@NullMarked
package io.subscale.dropins;

import org.jspecify.annotations.NullMarked;
