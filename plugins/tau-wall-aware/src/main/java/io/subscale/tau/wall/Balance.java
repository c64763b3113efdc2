package io.subscale.tau.wall;

/**
 * An equation {@code residual + sum slopes[k] x[cells[k]] = 0}, where x is the relative change of tau on a cell.
 *
 * @param cells the numbers of the cells in the band
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Balance(double residual, int[] cells, double[] slopes) {}
