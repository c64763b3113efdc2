package io.subscale.api.tau;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A cell and the coefficients at its centroid, as a tau provider sees them. The object is used again for the next cell,
 * so do not keep it. To make one, use {@link MutableCell}.
 *
 * <p>Under an element of degree p the corners are those of the mesh's cell shrunk p times, since that is the scale which
 * the element does not resolve. So a formula made for linear elements serves all degrees.
 */
@ProviderType
public interface Cell {
    /** Its number in the mesh, or -1 if it stands alone. */
    int index();

    /** Three or four. The corners go round the cell, in either direction. */
    int cornerCount();

    /** The abscissa of a corner. */
    double x(int corner);

    /** The ordinate of a corner. */
    double y(int corner);

    /** The area, positive. */
    double area();

    /** The first component of the velocity a. */
    double velocityX();

    /** The second component of the velocity a. */
    double velocityY();

    /** The speed {@code |a|}; may be zero. */
    double speed();

    /** The diffusion mu; may be zero. Of a tensor K it is {@code a.K a / |a|^2}, or half the trace where a = 0. */
    double diffusion();

    /** The entry xx of the diffusion tensor. */
    double diffusionXX();

    /** The entry xy of the diffusion tensor; 0 if the diffusion is isotropic. */
    double diffusionXY();

    /** The entry yy of the diffusion tensor. */
    double diffusionYY();

    /** The reaction rate c. */
    double reaction();

    /** The time step; infinite in a steady problem, so that {@code 1 / timeStep()} is 0. */
    double timeStep();

    /** The size h by the measure chosen for the run. {@link Size#of} gives any other. */
    double size();

    /** The Péclet number {@code |a| h / (2 mu)}: 0 with no velocity, and else infinite with no diffusion. */
    default double peclet() {
        return speed() == 0 ? 0 : speed() * size() / (2 * diffusion());
    }

    /**
     * A tau made for advection and diffusion alone, limited by this cell's reaction as the built-in providers do it:
     * {@code (tau^-2 + c^2)^(-1/2)}. With no reaction it is {@code tau} itself.
     */
    default double withReaction(double tau) {
        double product = tau * reaction();
        return product == 0 ? tau : tau / Math.hypot(1, product);
    }
}
