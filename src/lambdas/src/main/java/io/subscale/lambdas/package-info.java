/** A step of the build that gives the lambdas of the installed bundles ordinary classes. */
@NullMarked
package io.subscale.lambdas;

import org.jspecify.annotations.NullMarked;
