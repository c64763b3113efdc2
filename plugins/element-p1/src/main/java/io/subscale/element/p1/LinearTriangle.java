package io.subscale.element.p1;

import io.subscale.api.element.Element;
import io.subscale.api.mesh.CellShape;
import org.osgi.service.component.annotations.Component;

/** P1: the barycentric coordinates of a triangle. */
@Component
public final class LinearTriangle implements Element {
    @Override
    public String name() {
        return "p1";
    }

    @Override
    public String description() {
        return "Linear triangle";
    }

    @Override
    public CellShape shape() {
        return CellShape.TRIANGLE;
    }

    @Override
    public int degree() {
        return 1;
    }

    @Override
    public double[] nodes() {
        return new double[] {0, 0, 1, 0, 0, 1};
    }

    @Override
    public double[] values(double xi, double eta) {
        return new double[] {1 - xi - eta, xi, eta};
    }

    @Override
    public double[] gradients(double xi, double eta) {
        return new double[] {-1, -1, 1, 0, 0, 1};
    }
}
