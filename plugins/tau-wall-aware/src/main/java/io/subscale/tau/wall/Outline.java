package io.subscale.tau.wall;

import io.subscale.api.tau.Cell;
import io.subscale.api.tau.Size;

/** The lengths of a cell as its flow sees them. M is half the sum of {@code e e'} over the sides e. */
final class Outline {
    /** The most by which {@link Size#STREAMLINE} and {@link Size#AREA} differ on half a square. */
    private static final double LEEWAY = Math.sqrt(2);

    /** By M, half a square is up to so many times thinner, squared, than the square is. */
    private static final double HALVED = 1.5;

    /** That of {@link Size#STREAMLINE}. */
    final double chord;

    /** That of the grid on a well-shaped cell, whichever way the flow goes. On a stretched one it follows the chord. */
    final double spacing;

    /** The root of M along the flow, unless the chord is much shorter. */
    final double length;

    /** The square of the length over which the cell resolves what varies across the flow. */
    final double squaredWidth;

    /** The least distance by which a side moves across the flow; zero if one is along it. */
    final double drift;

    /** The cell must have a velocity. */
    Outline(Cell cell) {
        int corners = cell.cornerCount();
        double cosine = cell.velocityX() / cell.speed();
        double sine = cell.velocityY() / cell.speed();
        double along = 0;
        double across = 0;
        double mixed = 0;
        double least = Double.POSITIVE_INFINITY;
        double swept = 0;
        double diagonals = 0;
        double squaredDiagonals = 0;
        double previous = 0;
        for (int k = 0, last = corners - 1; k < corners; last = k++) {
            double x = cell.x(k) - cell.x(last);
            double y = cell.y(k) - cell.y(last);
            double forwards = x * cosine + y * sine;
            double sideways = y * cosine - x * sine;
            along += forwards * forwards / 2;
            across += sideways * sideways / 2;
            mixed += forwards * sideways / 2;
            least = Math.min(least, Math.abs(sideways));
            swept += Math.abs(sideways);
            if (k == 1 || k == 2) {
                diagonals += Math.abs(previous + sideways);
                squaredDiagonals += (previous + sideways) * (previous + sideways);
            }
            previous = sideways;
        }
        double area = cell.area();
        if (corners == 3) {
            chord = 4 * area / swept;
            spacing = Math.max(chord / LEEWAY, Math.min(chord * LEEWAY, Math.sqrt(2 * area)));
            squaredWidth = HALVED * across;
        } else {
            chord = 2 * area / diagonals;
            // The diameter along the flow of the ellipse that touches the sides at their midpoints.
            spacing = area / Math.sqrt(squaredDiagonals / 2);
            // The harmonic mean of the eigenvalues of M.
            squaredWidth = 2 * Math.max(0, along * across - mixed * mixed) / (along + across);
        }
        length = Math.min(Math.sqrt(along), LEEWAY * chord);
        drift = least;
    }
}
