/** Self-contained HTML reports on solves and studies. */
@NullMarked
package io.subscale.report;

import org.jspecify.annotations.NullMarked;
