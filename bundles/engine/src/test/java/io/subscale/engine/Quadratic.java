package io.subscale.engine;

import io.subscale.api.element.Element;
import io.subscale.api.mesh.CellShape;

/** Lagrange elements of degree 2, to try the engine with nodes on sides and inside. */
record Quadratic(CellShape shape) implements Element {
    @Override
    public String name() {
        return shape == CellShape.TRIANGLE ? "p2" : "q2";
    }

    @Override
    public String description() {
        return name();
    }

    @Override
    public int degree() {
        return 2;
    }

    @Override
    public double[] nodes() {
        return shape == CellShape.TRIANGLE
                ? new double[] {0, 0, 1, 0, 0, 1, 0, 0.5, 0.5, 0, 0.5, 0.5}
                : new double[] {0, 0, 1, 0, 1, 1, 0, 1, 0.5, 0.5, 0.5, 0, 1, 0.5, 0.5, 1, 0, 0.5};
    }

    @Override
    public double[] values(double xi, double eta) {
        double[] nodes = nodes();
        double[] values = new double[nodes.length / 2];
        for (int i = 0; i < values.length; i++) {
            double a = nodes[2 * i];
            double b = nodes[2 * i + 1];
            values[i] = shape == CellShape.TRIANGLE
                    ? rising(a, xi) * rising(b, eta) * rising(1 - a - b, 1 - xi - eta)
                    : rising(a, xi) * rising(1 - a, 1 - xi) * rising(b, eta) * rising(1 - b, 1 - eta);
        }
        return values;
    }

    /** The factor that is 1 at a node's coordinate and 0 at the multiples of 1/2 below it. */
    private static double rising(double node, double at) {
        return node == 0 ? 1 : node == 1 ? at * (2 * at - 1) : 2 * at;
    }

    /** Central differences are exact for a parabola. */
    @Override
    public double[] gradients(double xi, double eta) {
        double[] gradients = new double[nodes().length];
        for (int i = 0; i < gradients.length / 2; i++) {
            gradients[2 * i] = values(xi + 0.5, eta)[i] - values(xi - 0.5, eta)[i];
            gradients[2 * i + 1] = values(xi, eta + 0.5)[i] - values(xi, eta - 0.5)[i];
        }
        return gradients;
    }
}
