package io.subscale.study;

import io.subscale.api.element.Element;
import io.subscale.api.mesh.CellShape;

/** P2, for the studies' handling of nodes that are not vertices. */
final class QuadraticTriangle implements Element {
    @Override
    public String name() {
        return "p2";
    }

    @Override
    public String description() {
        return "Quadratic triangle";
    }

    @Override
    public CellShape shape() {
        return CellShape.TRIANGLE;
    }

    @Override
    public int degree() {
        return 2;
    }

    @Override
    public double[] nodes() {
        return new double[] {0, 0, 1, 0, 0, 1, 0.5, 0, 0.5, 0.5, 0, 0.5};
    }

    @Override
    public double[] values(double b, double c) {
        double a = 1 - b - c;
        return new double[] {a * (2 * a - 1), b * (2 * b - 1), c * (2 * c - 1), 4 * a * b, 4 * b * c, 4 * c * a};
    }

    @Override
    public double[] gradients(double b, double c) {
        double a = 1 - b - c;
        return new double[] {
            1 - 4 * a, 1 - 4 * a, 4 * b - 1, 0, 0, 4 * c - 1, 4 * (a - b), -4 * b, 4 * c, 4 * b, -4 * c, 4 * (a - c)
        };
    }
}
