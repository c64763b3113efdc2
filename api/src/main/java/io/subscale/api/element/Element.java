package io.subscale.api.element;

import io.subscale.api.Plugin;
import io.subscale.api.mesh.CellShape;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A continuous nodal finite element on the reference cell of a {@link CellShape}. It holds mathematics only: the
 * engine numbers the unknowns, maps cells, and derives the second derivatives that the SUPG residual needs.
 */
@ConsumerType
public interface Element extends Plugin {
    /** The cells that it lives on. */
    CellShape shape();

    /** The highest degree up to which it holds every polynomial. */
    int degree();

    /**
     * Where its unknowns sit, as reference coordinates {@code xi0, eta0, xi1, eta1, ...}. The corners come first, in
     * the order of {@link CellShape}. The others follow in any order; those on sides must be placed alike on every
     * side, symmetrically about its middle, so that neighbours can share them.
     */
    double[] nodes();

    /** The shape functions at a reference point, one per node. Each is 1 at its own node and 0 at the others. */
    double[] values(double xi, double eta);

    /** The gradients of the shape functions at a reference point, as {@code d/dxi, d/deta} for each node in turn. */
    double[] gradients(double xi, double eta);

    /** A rule that is exact for the product of any two shape functions. */
    default Quadrature quadrature() {
        return Quadrature.of(shape(), 2 * degree());
    }
}
