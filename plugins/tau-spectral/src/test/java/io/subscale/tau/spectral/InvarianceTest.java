package io.subscale.tau.spectral;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.tau.Cell;
import io.subscale.api.tau.MutableCell;
import io.subscale.api.tau.Tau;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

/** Symmetry and continuity where they are most at risk: at equal sides, right angles and flow along a side. */
final class InvarianceTest {
    private final Tau bubble = new SpectralBubble();

    /** Corners and velocities on a small lattice, on which such ties are common. */
    @Provide
    Arbitrary<MutableCell> cells() {
        Arbitrary<MutableCell> shapes = Arbitraries.of(
                        Cells.RIGHT_ISOSCELES,
                        Cells.SQUARE,
                        "0,0 2,0 1,3",
                        "0,0 8,0 4,1",
                        "0,0 3,1 1,2",
                        "0,0 2,0 1,1.7320508075688772",
                        "0,0 40,0 40,1",
                        "0,0 3,0 3,1 0,1",
                        "0,0 2,1 3,3 1,2",
                        "0,0 3,0 4,1 1,1",
                        "0,0 4,0 3,1 1,1",
                        "0,0 1,-1 4,0 1,1",
                        "0,0 3,1 2,4 -1,2",
                        "0,0 1,0 3,0 1,2")
                .map(Cells::of);
        Arbitrary<Integer> component = Arbitraries.integers().between(-3, 3);
        return Combinators.combine(
                        shapes, component, component, Arbitraries.integers().between(-24, 4))
                .as((shape, x, y, exponent) ->
                        new MutableCell().set(shape).setVelocity(x, y).setDiffusion(Math.pow(2, exponent)));
    }

    @Property(seed = "1", tries = 3000, edgeCases = EdgeCasesMode.NONE)
    void isUnchangedByRenumberingTurningReversingAndUnits(
            @ForAll("cells") MutableCell cell,
            @ForAll @IntRange(max = 7) int order,
            @ForAll @DoubleRange(max = 7) double angle,
            @ForAll @IntRange(min = -9, max = 9) int decade) {
        double length = Math.pow(10, decade);
        double cosine = length * Math.cos(angle);
        double sine = length * Math.sin(angle);
        MutableCell seen = mapped(cell, order, cosine, -sine, sine, cosine);
        seen.setVelocity(-seen.velocityX(), -seen.velocityY()).setDiffusion(cell.diffusion() * length * length);
        assertEquals(1, bubble.tau(seen) / bubble.tau(cell), 1e-10);
    }

    /** A linear map M takes the diffusion mu to the tensor mu M M^T, and leaves the bubble as it is. */
    @Property(seed = "2", tries = 1000, edgeCases = EdgeCasesMode.NONE)
    void takesATensorAsAMapOfTheCell(
            @ForAll("cells") MutableCell cell,
            @ForAll @DoubleRange(min = 0.1, max = 10) double stretch,
            @ForAll @DoubleRange(min = -3, max = 3) double shear) {
        double mu = cell.diffusion();
        MutableCell seen = mapped(cell, 0, stretch, shear, 0, -1)
                .setDiffusion(mu * (stretch * stretch + shear * shear), -mu * shear, mu);
        assertEquals(1, bubble.tau(seen) / bubble.tau(cell), 1e-9);
    }

    @Property(seed = "3", tries = 3000, edgeCases = EdgeCasesMode.NONE)
    void isContinuous(
            @ForAll("cells") MutableCell cell,
            @ForAll @IntRange(max = 7) int coordinate,
            @ForAll @IntRange(min = -2, max = 2) int steps,
            @ForAll @IntRange(min = -2, max = 2) int turns) {
        double[] corners = corners(cell, 0, 1, 0, 0, 1);
        corners[coordinate % corners.length] += 1e-9 * steps;
        double drift = 1e-9 * turns * cell.diffusion();
        MutableCell near = Cells.of(corners)
                .setVelocity(cell.velocityX() + drift, cell.velocityY() - 2 * drift)
                .setDiffusion(cell.diffusion());
        assertEquals(1, bubble.tau(near) / bubble.tau(cell), 1e-6);
    }

    @Property(seed = "4", tries = 1000, edgeCases = EdgeCasesMode.NONE)
    void aSingularTensorIsTheLimitOfRegularOnes(
            @ForAll("cells") MutableCell cell,
            @ForAll @IntRange(min = 1, max = 3) int x,
            @ForAll @IntRange(min = -3, max = 3) int y) {
        double mu = cell.diffusion();
        double singular = bubble.tau(new MutableCell().set(cell).setDiffusion(mu * x * x, mu * x * y, mu * y * y));
        double near = bubble.tau(
                new MutableCell().set(cell).setDiffusion(mu * (x * x + 1e-13), mu * x * y, mu * (y * y + 1e-13)));
        assertTrue(singular > 0);
        assertEquals(1, near / singular, 1e-4);
    }

    private static MutableCell mapped(Cell cell, int order, double xx, double xy, double yx, double yy) {
        return Cells.of(corners(cell, order, xx, xy, yx, yy))
                .setVelocity(
                        xx * cell.velocityX() + xy * cell.velocityY(), yx * cell.velocityX() + yy * cell.velocityY());
    }

    private static double[] corners(Cell cell, int order, double xx, double xy, double yx, double yy) {
        double[] corners = new double[2 * cell.cornerCount()];
        for (int i = 0; i < cell.cornerCount(); i++) {
            int from = Math.floorMod(order / 2 + (order % 2 == 0 ? i : -i), cell.cornerCount());
            corners[2 * i] = xx * cell.x(from) + xy * cell.y(from);
            corners[2 * i + 1] = yx * cell.x(from) + yy * cell.y(from);
        }
        return corners;
    }
}
