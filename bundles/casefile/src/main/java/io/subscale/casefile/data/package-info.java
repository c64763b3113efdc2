/** Coefficients from files: fields on meshes, and scattered samples. */
@NullMarked
package io.subscale.casefile.data;

import org.jspecify.annotations.NullMarked;
