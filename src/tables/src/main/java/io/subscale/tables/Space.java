package io.subscale.tables;

/**
 * The polynomials of a degree on the unit right triangle or the unit square that vanish on its edge, but for the sides
 * that are left open.
 *
 * @param openX whether the side x = 0 is open; on the square only
 * @param openY whether the side y = 0 is open
 */
record Space(boolean triangle, int degree, boolean openX, boolean openY) {}
