package io.subscale.tau.wall;

import io.subscale.api.tau.Cell;

/**
 * The sides e of a cell as its flow sees them. M is half the sum of {@code e e'}: on a rectangle, the squares of its sides.
 *
 * @param along the entry of M along the flow
 * @param across the entry of M across the flow
 * @param harmonicMean that of the eigenvalues of M
 * @param drift the least distance by which a side moves across the flow; zero if one is along it
 */
record Outline(double along, double across, double harmonicMean, double drift) {
    /** The cell must have a velocity. */
    static Outline of(Cell cell) {
        double cosine = cell.velocityX() / cell.speed();
        double sine = cell.velocityY() / cell.speed();
        double along = 0;
        double across = 0;
        double mixed = 0;
        double drift = Double.POSITIVE_INFINITY;
        for (int k = 0, last = cell.cornerCount() - 1; k < cell.cornerCount(); last = k++) {
            double x = cell.x(k) - cell.x(last);
            double y = cell.y(k) - cell.y(last);
            double forwards = x * cosine + y * sine;
            double sideways = y * cosine - x * sine;
            along += forwards * forwards / 2;
            across += sideways * sideways / 2;
            mixed += forwards * sideways / 2;
            drift = Math.min(drift, Math.abs(sideways));
        }
        return new Outline(along, across, 2 * (along * across - mixed * mixed) / (along + across), drift);
    }
}
