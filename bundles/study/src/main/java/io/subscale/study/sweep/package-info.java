/** One case over lists of values: in parallel, resumable, and in shards that merge. */
@NullMarked
package io.subscale.study.sweep;

import org.jspecify.annotations.NullMarked;
