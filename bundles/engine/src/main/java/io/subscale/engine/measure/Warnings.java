package io.subscale.engine.measure;

import io.subscale.api.result.Bounds;
import io.subscale.engine.assembly.Span;
import io.subscale.engine.work.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a run has seen that the user should know: of each kind the first case, and of the bounds the worst. */
final class Warnings {
    /** The divergence, as a share of the throughput, past which a velocity is not merely interpolated coarsely. */
    private static final double DIVERGENT = 0.1;

    /** Excursions below this share of the solution's range are not worth a user's attention. */
    private static final double NOTABLE = 1e-6;

    /** Nor are those that the linear solver's tolerance allows, as a share of the solution's size. */
    private static final double SOLVER_NOISE = 1e-8;

    private final Map<String, String> byKind = new LinkedHashMap<>();
    private double worstExcursion;

    void review(Flow flow, double time) {
        double divergence = flow.divergence();
        if (divergence > DIVERGENT) {
            byKind.putIfAbsent(
                    "divergence",
                    "The velocity is far from divergence-free" + when(time) + ": its sources and sinks add up to "
                            + Math.round(100 * divergence) + "% of the flow through the mesh. The equation is solved"
                            + " in the form a.grad(u), which then does not conserve u; to solve div(a u), add div(a) to"
                            + " the reaction.");
        }
        flow.openInlets()
                .ifPresent(inlets -> byKind.putIfAbsent(
                        "inlet",
                        "Flow enters through " + inlets + when(time)
                                + " with no condition, so what it carries in is not"
                                + " given. Add a [[boundary]] entry with a value or an inflow there."));
    }

    void review(Bounds bounds, Span values, double time) {
        double excursion = Math.max(bounds.undershoot(), bounds.overshoot());
        double size = Math.max(Math.abs(values.low()), Math.abs(values.high()));
        if (excursion
                <= Math.max(worstExcursion, Math.max(NOTABLE * (values.high() - values.low()), SOLVER_NOISE * size))) {
            return;
        }
        worstExcursion = excursion;
        String below = "falls to " + Words.number(values.low()) + ", below " + Words.number(bounds.lower());
        String above = "rises to " + Words.number(values.high()) + ", above " + Words.number(bounds.upper());
        boolean under = bounds.undershoot() > NOTABLE * excursion;
        boolean over = bounds.overshoot() > NOTABLE * excursion;
        byKind.put(
                "bounds",
                "The solution leaves the bounds that its data imply" + when(time) + ": it "
                        + (under && over ? below + ", and " + above : under ? below : above)
                        + ". Set limiter = \"afc\" under [method] to keep it within them, or refine the mesh at the layers.");
    }

    private static String when(double time) {
        return time == 0 ? "" : " at t = " + Words.number(time);
    }

    List<String> all() {
        return List.copyOf(byKind.values());
    }
}
