/** What mesh readers share: scanning of text and binary numbers, node ids, the plane check and limits. */
@NullMarked
package io.subscale.library.scan;

import org.jspecify.annotations.NullMarked;
