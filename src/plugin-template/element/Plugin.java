package @package@;

import io.subscale.api.element.Element;
import io.subscale.api.mesh.CellShape;
import org.osgi.service.component.annotations.Component;

/**
 * The linear triangle, as a start. For another element add nodes after the corners, with a value and a gradient for
 * each, and set the degree. Subscale numbers the unknowns, maps the cells and derives the second derivatives.
 */
@Component
public final class @Class@ implements Element {
    @Override
    public String name() {
        return "@name@";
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

    /** xi and eta of each node on the reference cell. */
    @Override
    public double[] nodes() {
        return new double[] {0, 0, 1, 0, 0, 1};
    }

    /** One shape function for each node. */
    @Override
    public double[] values(double xi, double eta) {
        return new double[] {1 - xi - eta, xi, eta};
    }

    /** d/dxi and d/deta of each shape function. */
    @Override
    public double[] gradients(double xi, double eta) {
        return new double[] {-1, -1, 1, 0, 0, 1};
    }
}
