package io.subscale.api.result;

/**
 * The distance of a solution from the true one.
 *
 * @param l2 the L2 norm of the error, by quadrature
 * @param nodalL2 the L2 norm of the finite element function whose nodal values are the nodal errors
 * @param nodalMax the largest error at a node
 */
public record Errors(double l2, double nodalL2, double nodalMax) {}
