/** Small tools of a run: its ledger of time and work, lazy values, and numbers in messages. */
@NullMarked
package io.subscale.engine.work;

import org.jspecify.annotations.NullMarked;
