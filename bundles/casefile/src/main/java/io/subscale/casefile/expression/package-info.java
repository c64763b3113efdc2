/** Arithmetic expressions: parsed, simplified and evaluated on blocks of points. */
@NullMarked
package io.subscale.casefile.expression;

import org.jspecify.annotations.NullMarked;
