package io.subscale.api.problem;

/**
 * A place in the plane.
 *
 * @param x the abscissa
 * @param y the ordinate
 */
public record Point(double x, double y) {}
