/** A TOML reader that remembers where each value stood. */
@NullMarked
package io.subscale.casefile.toml;

import org.jspecify.annotations.NullMarked;
