/** Axes, palettes and a rasterizer that need neither AWT nor fonts. */
@NullMarked
package io.subscale.library.plot;

import org.jspecify.annotations.NullMarked;
