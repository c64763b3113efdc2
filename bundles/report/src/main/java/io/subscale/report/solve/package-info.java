/** The {@code html} writer: the report on one solve. */
@NullMarked
package io.subscale.report.solve;

import org.jspecify.annotations.NullMarked;
