package io.subscale.element.q1;

import io.subscale.api.element.Element;
import io.subscale.api.mesh.CellShape;
import org.osgi.service.component.annotations.Component;

/** Q1: products of the two linear functions in each reference coordinate. */
@Component
public final class BilinearQuadrilateral implements Element {
    @Override
    public String name() {
        return "q1";
    }

    @Override
    public String description() {
        return "Bilinear quadrilateral";
    }

    @Override
    public CellShape shape() {
        return CellShape.QUADRILATERAL;
    }

    @Override
    public int degree() {
        return 1;
    }

    @Override
    public double[] nodes() {
        return new double[] {0, 0, 1, 0, 1, 1, 0, 1};
    }

    @Override
    public double[] values(double xi, double eta) {
        return new double[] {(1 - xi) * (1 - eta), xi * (1 - eta), xi * eta, (1 - xi) * eta};
    }

    @Override
    public double[] gradients(double xi, double eta) {
        return new double[] {eta - 1, xi - 1, 1 - eta, -xi, eta, xi, -eta, 1 - xi};
    }
}
