package io.subscale.engine.measure;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Condition;
import io.subscale.api.problem.Problem;
import io.subscale.api.result.Bounds;
import io.subscale.api.result.Correction;
import io.subscale.engine.assembly.EdgePoints;
import io.subscale.engine.assembly.EdgeTerms;
import io.subscale.engine.assembly.Medium;
import io.subscale.engine.assembly.Span;
import io.subscale.engine.assembly.Walls;
import io.subscale.engine.space.Sampler;
import io.subscale.engine.work.Words;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** What a run has seen that the user should know: of each kind the first case, and of the bounds the worst. */
final class Warnings {
    /** The divergence, as a share of the throughput, past which a velocity is not merely interpolated coarsely. */
    private static final double DIVERGENT = 0.1;

    /** Excursions below this share of the solution's range are not worth a user's attention. */
    private static final double NOTABLE = 1e-6;

    /** Nor are those that the linear solver's tolerance allows, as a share of the solution's size. */
    private static final double SOLVER_NOISE = 1e-8;

    /** An imbalance of this share of the turnover is about 1% of a load, which the turnover counts twice. */
    private static final double UNBALANCED = 5e-3;

    /** A flow through a wall of less than this share of the throughput makes it no inlet. */
    private static final double LEAK = 0.05;

    private static final double LARGE_CORRECTION = 0.1;
    private static final double GIVEN_WAY = 0.01;
    private static final String CONSERVE =
            "For a flow from a file, set continuity = \"enforce\" under [equation]; for drift or settling, form = \"conservative\".";

    private final Map<String, String> byKind = new LinkedHashMap<>();
    private double worstExcursion;

    Warnings copy() {
        Warnings copy = new Warnings();
        copy.byKind.putAll(byKind);
        copy.worstExcursion = worstExcursion;
        return copy;
    }

    void add(String kind, String sentence) {
        byKind.putIfAbsent(kind, sentence);
    }

    void reviewDivergence(Flow flow, double time) {
        double divergence = byKind.containsKey("divergence") ? 0 : flow.divergence();
        if (divergence > DIVERGENT) {
            add(
                    "divergence",
                    "The velocity is far from divergence-free" + when(time) + ": its sources and sinks add up to "
                            + Math.round(100 * divergence)
                            + "% of the flow through the mesh. The equation is solved in the form a.grad(u), which then does not conserve u. "
                            + CONSERVE);
        }
    }

    void reviewBalance(double relativeImbalance) {
        if (relativeImbalance > UNBALANCED) {
            add(
                    "divergence",
                    "The balance is off by " + percent(relativeImbalance)
                            + " of its turnover, since the flow does not conserve water on this mesh. " + CONSERVE);
        }
    }

    void review(Correction correction) {
        if (correction.flow() > LARGE_CORRECTION) {
            add(
                    "correction",
                    "To enforce continuity the flow was changed by " + percent(correction.flow())
                            + ". Check that the capacity is the depth that belongs to this velocity, that the file's times are close enough to follow the flow, and that inlets have an inflow and walls closed = true.");
        }
        if (correction.capacity() > GIVEN_WAY) {
            add(
                    "capacity",
                    "The data gain or lose water in ponds that have no inlet or outlet. These keep their volume instead, so the capacity gave way by up to "
                            + percent(correction.capacity())
                            + " of all the water. If water does cross the boundary there, give that part an inflow; if it rains or evaporates, use form = \"conservative\" without enforcing continuity.");
        }
    }

    void reviewPeriodicity(Problem problem, Walls walls) {
        if (problem.mesh().periodicPairs().length > 0
                && walls.seams().isEmpty()
                && IntStream.range(0, walls.edgeCount())
                        .anyMatch(edge -> isPairedAndFree(problem.mesh(), walls, edge))) {
            add(
                    "periodic",
                    "The mesh file declares periodic sides, which this run treats as separate boundaries. Set periodic = true under [mesh] to join them, or give them a condition.");
        }
    }

    private static boolean isPairedAndFree(Mesh mesh, Walls walls, int edge) {
        int a = mesh.corner(walls.cell(edge), walls.side(edge));
        int b = mesh.sideEnd(walls.cell(edge), walls.side(edge));
        return walls.condition(edge).isEmpty()
                && Arrays.stream(mesh.periodicPairs())
                                .filter(vertex -> vertex == a || vertex == b)
                                .distinct()
                                .count()
                        == 2;
    }

    void reviewProbes(List<Sampler.Spot> probes, Medium medium) {
        probes.stream()
                .filter(probe -> medium.capacity(probe.cell()) == 0)
                .findFirst()
                .ifPresent(
                        probe -> add(
                                "probe",
                                "The probe at " + Words.point(probe.x(), probe.y())
                                        + " is in a dry cell, so it shows the value of the nearest water. Move it into the water."));
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    void reviewInlets(Flow flow, double time) {
        flow.openInlets()
                .ifPresent(inlets -> byKind.putIfAbsent(
                        "inlet",
                        "Flow enters through " + inlets + when(time)
                                + " with no condition, so what it carries in is not"
                                + " given. Add a [[boundary]] entry with a value or an inflow there."));
    }

    /** A flux sets only the diffusive part. At an inlet the flow adds to it, and by more as u rises there. */
    void reviewFluxInlets(Walls walls, State state, double extent) {
        EdgeTerms edges = state.terms.edges();
        EdgePoints points = edges.points();
        double atFluxes = 0;
        double carried = 0;
        double given = 0;
        for (int point = 0; point < points.count(); point++) {
            double inflow = -points.weight(point) * Math.min(0, edges.outflow(point));
            if (inflow > 0
                    && walls.condition(point / points.perEdge).orElse(null) instanceof Condition.Flux flux
                    && flux.flux().constant().orElse(1) != 0) {
                atFluxes += inflow;
                carried += inflow * Math.abs(points.value(point, state.stage));
                given += points.weight(point) * Math.abs(edges.prescribedFlux(point, 0));
            }
        }
        if (carried > 10 * given
                && atFluxes > LEAK * state.terms.stabilization().values().speedIntegral() / extent) {
            add(
                    "flux inlet",
                    "Flow enters where a [[boundary]] entry gives a flux. That sets the diffusive part alone, "
                            + Words.number(given) + ", and the flow carries in " + Words.number(carried)
                            + " more. To put in a given amount, use inflow: the flux over the entering flow.");
        }
    }

    /** A run that adapts its mesh to a {@code tolerance}, if that is not 0, expects errors of some times that size. */
    void review(Bounds bounds, Span values, double time, double tolerance) {
        double notable = tolerance > 0 ? Math.max(0.01, 10 * tolerance) : NOTABLE;
        double excursion = Math.max(bounds.undershoot(), bounds.overshoot());
        double size = Math.max(Math.abs(values.low()), Math.abs(values.high()));
        if (excursion
                <= Math.max(worstExcursion, Math.max(notable * (values.high() - values.low()), SOLVER_NOISE * size))) {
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
                        + (tolerance > 0
                                ? ". Lower the tolerance under [adapt], or set limiter = \"afc\" under [method] with p1 elements."
                                : ". Set limiter = \"afc\" under [method] to keep it within them, or refine the mesh at the layers."));
    }

    private static String when(double time) {
        return time == 0 ? "" : " at t = " + Words.number(time);
    }

    List<String> all() {
        return List.copyOf(byKind.values());
    }
}
