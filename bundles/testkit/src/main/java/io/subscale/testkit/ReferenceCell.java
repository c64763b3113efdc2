package io.subscale.testkit;

import io.subscale.api.mesh.CellShape;

/** The geometry of a reference cell. Side k runs from corner k to the next. */
record ReferenceCell(CellShape shape) {
    static final double ROUNDING = 1e-10;

    double xi(int corner) {
        int k = corner % shape.corners();
        return k == 1 || (k == 2 && shape == CellShape.QUADRILATERAL) ? 1 : 0;
    }

    double eta(int corner) {
        return corner % shape.corners() >= 2 ? 1 : 0;
    }

    /** The point a fraction of the way along a side. */
    double[] along(int side, double fraction) {
        return new double[] {
            xi(side) + fraction * (xi(side + 1) - xi(side)), eta(side) + fraction * (eta(side + 1) - eta(side))
        };
    }

    /** Positive on the inner side of a side, and zero on it. */
    double depth(int side, double xi, double eta) {
        return (xi(side + 1) - xi(side)) * (eta - eta(side)) - (eta(side + 1) - eta(side)) * (xi - xi(side));
    }

    /** The weight of each corner in the map onto a cell of a mesh. */
    double[] weights(double xi, double eta) {
        return shape == CellShape.TRIANGLE
                ? new double[] {1 - xi - eta, xi, eta}
                : new double[] {(1 - xi) * (1 - eta), xi * (1 - eta), xi * eta, (1 - xi) * eta};
    }
}
