/** Finite elements and quadrature. Services are called from many threads at once. */
@Export
@Version("1.0.0")
@NullMarked
package io.subscale.api.element;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
