/** Case files and .tau files. Internal to the host. */
@NullMarked
package io.subscale.casefile;

import org.jspecify.annotations.NullMarked;
