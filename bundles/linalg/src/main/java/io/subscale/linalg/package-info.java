/** Dense kernels and parallel loops for solvers. Everything here may be called from many threads at once. */
@Export
@Version("1.0.0")
@NullMarked
package io.subscale.linalg;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
