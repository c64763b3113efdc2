package io.subscale.engine.assembly;

import io.subscale.engine.work.Lazy;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The integrals of one step, before the boundary and the cells are put together.
 *
 * @param time when the coefficients were sampled
 * @param volume its matrices are used up when terms are made of it
 */
record Snapshot(
        Equation equation,
        double time,
        Rules rules,
        Supplier<Stabilization> stabilization,
        VolumeTerms volume,
        EdgeTerms edges) {

    /** Interpolates snapshots of a medium that does not move, and takes the boundary's data from the step itself. */
    static Snapshot of(Blend<Snapshot> blend, Timing timing, WallData data, Spares spares) {
        Snapshot first = blend.first();
        Medium any = first.equation.medium();
        Optional<Mending> mending = any.mending()
                .map(present -> new Mending(
                        blend.map(key -> key.equation.medium().mending().orElseThrow())));
        Equation equation =
                first.equation.in(new Medium(any.before(), any.after(), timing, any.axisymmetric(), mending));
        double time = timing.time();
        Blend<Stabilization> taus = blend.map(key -> key.stabilization.get());
        return new Snapshot(
                equation,
                time,
                first.rules,
                new Lazy<>(() -> new Stabilization(taus, equation, time)),
                new VolumeTerms(blend.map(Snapshot::volume), spares),
                new EdgeTerms(blend.map(Snapshot::edges), data, equation.medium(), timing));
    }

    /** The edges that water has crossed, if continuity is enforced. */
    BitSet open() {
        return equation.medium().open();
    }

    /** One whose arrays may be used up. */
    Snapshot copy(Spares spares) {
        return new Snapshot(equation, time, rules, stabilization, volume.copy(spares), edges);
    }
}
