package io.subscale.library.plot;

/**
 * What lines are drawn with.
 *
 * @param width the width in pixels
 * @param darkness from 0 for no ink to 1 for full ink
 */
public record Pen(double width, double darkness) {}
