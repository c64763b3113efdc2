package io.subscale.api.tau;

import io.subscale.api.InputException;
import java.util.Arrays;

/** A way to measure the size h of a cell. The choice moves the error as much as the formula for tau does. */
public enum Size {
    /** The largest distance between two corners. */
    DIAMETER("diameter"),
    /** {@code sqrt(2 |K|)} on a triangle and {@code sqrt(|K|)} on a quadrilateral: the spacing of a regular grid. */
    AREA("area"),
    /** The length of the shortest side. */
    SHORTEST_EDGE("shortest-edge"),
    /** The length along the flow, {@code 2 |a| / sum |a.grad(phi_i)|} at the centre; {@link #AREA} where a = 0. */
    STREAMLINE("streamline");

    private final String label;

    Size(String label) {
        this.label = label;
    }

    /**
     * The size with a label.
     *
     * @throws InputException if there is none
     */
    public static Size labelled(String label) {
        for (Size size : values()) {
            if (size.label.equals(label)) {
                return size;
            }
        }
        throw InputException.unknown(
                "method.size",
                "size",
                label,
                Arrays.stream(values()).map(Size::label).toList());
    }

    /** Its name in case files and results. */
    public String label() {
        return label;
    }

    /** The size of a cell by this measure. */
    public double of(Cell cell) {
        return switch (this) {
            case DIAMETER -> diameter(cell);
            case AREA -> Math.sqrt(cell.cornerCount() == 3 ? 2 * cell.area() : cell.area());
            case SHORTEST_EDGE -> shortestEdge(cell);
            case STREAMLINE -> cell.speed() == 0 ? AREA.of(cell) : streamline(cell);
        };
    }

    private static double diameter(Cell cell) {
        double longest = 0;
        for (int i = 1; i < cell.cornerCount(); i++) {
            for (int j = 0; j < i; j++) {
                longest = Math.max(longest, squaredDistance(cell, i, j));
            }
        }
        return Math.sqrt(longest);
    }

    private static double shortestEdge(Cell cell) {
        double shortest = squaredDistance(cell, 0, cell.cornerCount() - 1);
        for (int i = 1; i < cell.cornerCount(); i++) {
            shortest = Math.min(shortest, squaredDistance(cell, i, i - 1));
        }
        return Math.sqrt(shortest);
    }

    /** At the centre of either shape, grad(phi_i) is the chord between the corners next to i, turned, over 2 |K|. */
    private static double streamline(Cell cell) {
        double sum = cell.cornerCount() == 3
                ? across(cell, 0, 1) + across(cell, 1, 2) + across(cell, 2, 0)
                : 2 * (across(cell, 0, 2) + across(cell, 1, 3));
        return 4 * cell.area() * (cell.speed() / sum);
    }

    private static double across(Cell cell, int i, int j) {
        return Math.abs(cell.velocityX() * (cell.y(i) - cell.y(j)) - cell.velocityY() * (cell.x(i) - cell.x(j)));
    }

    private static double squaredDistance(Cell cell, int i, int j) {
        double dx = cell.x(i) - cell.x(j);
        double dy = cell.y(i) - cell.y(j);
        return dx * dx + dy * dy;
    }
}
