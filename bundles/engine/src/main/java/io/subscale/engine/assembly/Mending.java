package io.subscale.engine.assembly;

import io.subscale.engine.space.Interpolant;
import java.util.BitSet;

/** What makes the flow of one step conserve water. */
public final class Mending {
    /** Its gradient is taken from the velocity. */
    final Interpolant potential;
    /** The water that leaves at each of the {@link EdgePoints}, per unit length and time. */
    final double[] outflow;
    /** For each cell, or for none, the diffusion of {@link Spurs} over the speed. */
    final double[] mixing;
    /** The edges that water has crossed so far. */
    final BitSet open;

    /** The integral of the squared change of {@code s a}. */
    public final double squaredChange;
    /** The integral of the square of {@code s a} as given. */
    public final double squaredFlow;
    /** The share of all the water by which the capacity gave way. */
    public final double givenWay;

    Mending(
            Interpolant potential,
            double[] outflow,
            double[] mixing,
            BitSet open,
            double squaredChange,
            double squaredFlow,
            double givenWay) {
        this.potential = potential;
        this.outflow = outflow;
        this.mixing = mixing;
        this.open = open;
        this.squaredChange = squaredChange;
        this.squaredFlow = squaredFlow;
        this.givenWay = givenWay;
    }

    /** Between the mendings of one capacity with the same openings. */
    Mending(Blend<Mending> blend) {
        this(
                blend.first().potential.with(blend.array(key -> key.potential.nodal())),
                blend.array(key -> key.outflow),
                blend.first().mixing,
                blend.first().open,
                Math.max(0, blend.number(key -> key.squaredChange)),
                Math.max(0, blend.number(key -> key.squaredFlow)),
                blend.first().givenWay);
    }
}
