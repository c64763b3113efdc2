/** What commands print and write: JSON, aligned text, the progress bar and whole files. The same in every locale. */
@NullMarked
package io.subscale.cli.output;

import org.jspecify.annotations.NullMarked;
