/** What is reported of a solution: errors, fluxes, balance and warnings. */
@NullMarked
package io.subscale.engine.measure;

import org.jspecify.annotations.NullMarked;
