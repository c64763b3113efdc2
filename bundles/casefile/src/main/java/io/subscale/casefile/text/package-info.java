/** Text files as editors and spreadsheets save them. */
@NullMarked
package io.subscale.casefile.text;

import org.jspecify.annotations.NullMarked;
