package io.subscale.limiter.afc;

import io.subscale.api.limiter.DiscreteEquation;
import io.subscale.library.parallel.Parallel;
import io.subscale.limiter.afc.Detours.Detour;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The steady nonlinear equations. Node i accepts the share {@code R = min(1, Q / P)} of the fluxes that raise it, where P
 * is their sum and Q its capacity times the distance to its highest neighbour; likewise for those that lower it. An edge
 * gets just the diffusion that cancels what either end does not accept. At a local extremum Q is zero, so the node's row
 * is that of an M-matrix, and the discrete maximum principle follows on any mesh. A free node on the boundary
 * has more room where the solution is smooth (see {@link Rim}), but none at the bounds of the data.
 */
final class LimitedResidual {
    /** Capacity beyond what linear functions need, so that smooth ones pass unlimited too. */
    private static final double MARGIN = 2;

    /** Where a source allows a maximum, fluxes of so many times that source may add to it. */
    private static final double WITH_SOURCE = 4;

    /** Fluxes against a source may undo this share of it; they cannot then make an extremum of the wrong kind. */
    private static final double AGAINST_SOURCE = 0.5;

    /** Where a source changes sign or ends, its fluxes are out of all proportion to it. The cap scales by {@link #upwinding}. */
    private static final double WIDEST_SPREAD = 4;

    private final double[] capacity;

    final Inlets inlets;

    private final Rim rim;
    private final Range bounds;

    private final Graph graph;
    private final Splitting splitting;
    private final double[] transport;
    private final double[] loss;
    private final double[] load;
    private final double[] sourceFluxes;
    private final double[] decayFluxes;
    private final boolean sourced;

    /** For entry (i, j), the harmful part of it and of its mirror image. */
    private final double[] own;

    private final double[] theirs;

    /** At {@code 2 i} the share of raising fluxes that node i refuses, and at {@code 2 i + 1} that of lowering ones. */
    private final double[] refused;

    /** The fluxes that each node accepts since SUPG is sound there; empty until that is known. */
    private double[] allowance = {};

    /** The distance from a bound within which that allowance fades. */
    private double[] fading = {};

    /** For each node the detours on which it gives or is spared. */
    private final Detour[][] detours;

    LimitedResidual(Graph graph, Geometry geometry, DiscreteEquation equation, Splitting splitting, double[] supg) {
        this.graph = graph;
        this.splitting = splitting;
        transport = splitting.transport;
        loss = splitting.loss;
        load = Splitting.galerkinLoad(graph, equation);
        sourceFluxes = equation.sourceFluxes();
        decayFluxes = equation.decayFluxes();
        sourced = sourceFluxes.length > 0 || decayFluxes.length > 0;
        own = new double[transport.length];
        theirs = new double[transport.length];
        double[] weights = sourced ? new double[transport.length] : own;
        graph.forEachNode(node -> {
            double spread = Math.max(spread(node, sourceFluxes, load[node]), spread(node, decayFluxes, loss[node]));
            spread = spread > WIDEST_SPREAD ? Math.min(spread, WIDEST_SPREAD * upwinding(node)) : spread;
            for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
                own[entry] = splitting.harmful(node, entry);
                theirs[entry] = splitting.harmful(graph.neighbour[entry], graph.mirror[entry]);
                // Under a linear solution the source is balanced by the advection, the antisymmetric part.
                weights[entry] = own[entry] + spread * Math.abs(transport[entry] - transport[graph.mirror[entry]]) / 2;
            }
        });
        bounds = bounds(Range.of(equation.fixedValues()));
        inlets = new Inlets(graph, transport, supg, bounds);
        rim = new Rim(graph, geometry, weights, supg);
        capacity = capacities(geometry, weights);
        refused = new double[2 * graph.size];
        detours = new Detour[graph.size][];
        Arrays.fill(detours, new Detour[0]);
        for (Detour detour : splitting.detours) {
            for (int node : new int[] {detour.giver(), detour.fixed()}) {
                detours[node] = Arrays.copyOf(detours[node], detours[node].length + 1);
                detours[node][detours[node].length - 1] = detour;
            }
        }
    }

    /**
     * Lets the fluxes of the SUPG solution pass wherever it has no {@link Faults}; false if it has none at all. The bounds of
     * the data hold there still, since the allowance fades near them.
     */
    boolean spareWhatIsSound(double[] supg, double excursion) {
        graph.forEachNode(node -> limit(node, supg));
        Faults faults = new Faults(graph, this, rim, supg, excursion);
        BitSet faulty = faults.patches();
        double[] granted = new double[graph.size];
        fading = new double[graph.size];
        graph.forEachNode(node -> {
            if (acts(node) && !faulty.get(node)) {
                double demand = 0;
                double spread = 0;
                for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
                    double other = supg[graph.neighbour[entry]];
                    demand +=
                            own[entry] * Math.abs(supg[node] - other) + Math.abs(sourceFlux(entry, supg[node] + other));
                    spread = Math.max(spread, Math.abs(supg[node] - other));
                }
                granted[node] = spread > excursion ? MARGIN * demand : 0;
                fading[node] = spread;
            }
        });
        allowance = granted;
        return faults.any();
    }

    /** The residual of every node in the linear equations where some nodes refuse everything, and the others nothing. */
    void evaluate(double[] u, boolean[] refusing, double[] residual) {
        Arrays.setAll(refused, slot -> refusing[slot / 2] ? 1 : 0);
        gather(u, residual);
    }

    /** The derivative of those equations, in a new array. */
    double[] matrix(boolean[] refusing) {
        double[] matrix = transport.clone();
        graph.forEachNode(node -> {
            for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
                boolean other = refusing[graph.neighbour[entry]];
                double diffusion = Math.max(refusing[node] ? own[entry] : 0, other ? theirs[entry] : 0);
                double decay = decayFluxes.length == 0 || refusing[node] || other ? 0 : decayFluxes[entry] / 2;
                matrix[entry] += decay - diffusion;
                matrix[graph.diagonal[node]] += decay + diffusion;
            }
        });
        Detours.divertDiffusion(graph, splitting.detours, node -> refusing[node] ? 1 : 0, matrix);
        return inlets.addTo(matrix);
    }

    /** The fluxes of one sign that SUPG makes of a node's source or decay, as a multiple of it. It grows with tau. */
    private double spread(int node, double[] fluxes, double amount) {
        double oneWay = (graph.rowNorm(node, fluxes) + Math.abs(graph.rowSum(node, fluxes))) / 2;
        return oneWay == 0 ? 0 : oneWay / Math.abs(amount);
    }

    /** How many times a node's diffusion, tau's included, exceeds that of upwinding; at least 1. */
    private double upwinding(int node) {
        double diffusion = 0;
        double advection = 0;
        for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
            if (entry != graph.diagonal[node]) {
                diffusion += Math.abs(transport[entry] + transport[graph.mirror[entry]]);
                advection += Math.abs(transport[entry] - transport[graph.mirror[entry]]);
            }
        }
        return advection > 0 && diffusion > advection ? diffusion / advection : 1;
    }

    private double[] capacities(Geometry geometry, double[] weights) {
        double[] capacities = new double[graph.size];
        Parallel.ranges(graph.size, (from, to) -> {
            Patch patch = new Patch(graph, geometry, weights);
            for (int node = from; node < to; node++) {
                capacities[node] = graph.fixed[node] ? 0 : MARGIN * patch.capacity(node, rim.has(node));
            }
        });
        return capacities;
    }

    /** The residual of every node, the fixed ones too. */
    void evaluate(double[] u, double[] residual) {
        Parallel.ranges(graph.size, (from, to) -> {
            for (int node = from; node < to; node++) {
                limit(node, u);
            }
        });
        gather(u, residual);
    }

    private void gather(double[] u, double[] residual) {
        Parallel.ranges(graph.size, (from, to) -> {
            for (int node = from; node < to; node++) {
                residual[node] = graph.idle[node] ? 0 : at(node, u);
            }
        });
        inlets.relieve(u, residual);
    }

    /** At most how fast the fluxes that a node accepts change with its own value. */
    double sensitivity(int node) {
        return (allowance[node] > 0 ? allowance[node] / fading[node] : 0)
                + inlets.hold(node)
                + capacity[node]
                + MARGIN * rim.sensitivity(node)
                + WITH_SOURCE * Math.abs(loss[node]);
    }

    /** Whether a node refused anything when last asked. */
    boolean acts(int node) {
        return refused[2 * node] + refused[2 * node + 1] > 0;
    }

    /** Whether it refused fluxes that raise it (sign 1), or that lower it (sign -1). */
    boolean refuses(int node, int sign) {
        return refused[2 * node + (sign > 0 ? 0 : 1)] > 0;
    }

    /** The range that the data imply. */
    Range bounds() {
        return bounds;
    }

    /**
     * Joins the fixed values with those towards which the free nodes' own sources and losses drive them. Where the flow
     * gathers u only its sign is bound, and if a reaction makes it grow nothing is.
     */
    private Range bounds(Range fixed) {
        double[] targets = new double[graph.size];
        boolean gathers = false;
        for (int node = 0; node < graph.size; node++) {
            gathers |= loss[node] < 0;
            targets[node] = graph.fixed[node] ? Double.NaN : load[node] / Math.max(0, loss[node]);
        }
        Range all = fixed.union(Range.of(targets));
        if (gathers && IntStream.range(0, graph.size).anyMatch(this::breeds)) {
            return new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        return gathers ? all.sign() : all;
    }

    /** Whether what is at a free node adds to the whole amount. */
    private boolean breeds(int node) {
        double sum = 0;
        for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
            sum += transport[graph.mirror[entry]];
        }
        return !graph.fixed[node] && Splitting.loss(sum, graph.rowNorm(node, transport), true) < 0;
    }

    /** Decides anew what a node refuses. */
    void limit(int node, double[] u) {
        if (graph.fixed[node]) {
            return;
        }
        double value = u[node];
        double rise = 0;
        double fall = 0;
        double raising = 0;
        double lowering = 0;
        for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
            double other = u[graph.neighbour[entry]];
            double above = positive(value - other);
            double below = above - (value - other);
            rise = below > rise ? below : rise;
            fall = above > fall ? above : fall;
            raising += own[entry] * above;
            lowering += own[entry] * below;
            if (sourced) {
                double flux = sourceFlux(entry, value + other);
                raising += positive(flux);
                lowering += positive(-flux);
            }
        }
        double source = load[node] - loss[node] * value;
        double gain = positive(source);
        double drain = gain - source;
        double above = capacity[node] * rise + WITH_SOURCE * gain + AGAINST_SOURCE * drain;
        double below = capacity[node] * fall + WITH_SOURCE * drain + AGAINST_SOURCE * gain;
        if (rim.has(node)) {
            above += MARGIN * rim.room(node, bounds.high() - value);
            below += MARGIN * rim.room(node, value - bounds.low());
        }
        if (allowance.length > 0 && allowance[node] > 0) {
            above += allowance[node] * Math.max(0, Math.min(1, (bounds.high() - value) / fading[node]));
            below += allowance[node] * Math.max(0, Math.min(1, (value - bounds.low()) / fading[node]));
        }
        refused[2 * node] = share(raising, above);
        refused[2 * node + 1] = share(lowering, below);
    }

    private static double share(double demand, double room) {
        return demand > room ? 1 - room / demand : 0;
    }

    /** Exact, and free of the branch that the sign of rounding noise would mispredict. */
    private static double positive(double value) {
        return 0.5 * (value + Math.abs(value));
    }

    private double sourceFlux(int entry, double sumOfEnds) {
        return (sourceFluxes.length == 0 ? 0 : sourceFluxes[entry])
                - (decayFluxes.length == 0 ? 0 : decayFluxes[entry] * sumOfEnds / 2);
    }

    /** The residual {@code b - A u} of a node's limited equation, with the shares as last decided. */
    double at(int node, double[] u) {
        double value = u[node];
        double residual = load[node] - loss[node] * value + inlets.pull(node, value);
        for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
            int other = graph.neighbour[entry];
            double step = value - u[other];
            int lowers = (int) (Double.doubleToRawLongBits(step) >>> 63);
            double mine = own[entry] * refused[2 * node + lowers];
            double others = theirs[entry] * refused[2 * other + 1 - lowers];
            residual += (transport[entry] - (mine > others ? mine : others)) * step;
            if (sourced) {
                double flux = sourceFlux(entry, value + u[other]);
                int drains = flux < 0 ? 1 : 0;
                residual += flux * (1 - Math.max(refused[2 * node + drains], refused[2 * other + 1 - drains]));
            }
        }
        for (Detour detour : detours[node]) {
            double step = u[detour.taker()] - u[detour.fixed()];
            double flux = detour.amount() * refused[2 * detour.taker() + (step < 0 ? 1 : 0)] * step;
            residual += node == detour.giver() ? flux : -flux;
        }
        return residual;
    }
}
