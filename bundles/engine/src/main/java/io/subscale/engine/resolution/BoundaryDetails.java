package io.subscale.engine.resolution;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Boundary;
import io.subscale.api.problem.Condition;
import io.subscale.api.problem.Field;
import io.subscale.api.problem.Points;
import io.subscale.engine.assembly.Coefficient;
import io.subscale.engine.assembly.EdgeTerms;
import io.subscale.engine.assembly.Inspection;
import io.subscale.engine.assembly.Terms;
import io.subscale.engine.assembly.Walls;
import io.subscale.engine.resolution.Details.Miss;
import io.subscale.engine.resolution.EdgePieces.Look;
import io.subscale.engine.resolution.FineIntegral.Sums;
import io.subscale.engine.space.Space;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Weighs what a run misses of a boundary entry whose data, or whose test, vary within an edge. */
final class BoundaryDetails {
    /** The shares that may be missed: of a flux, of what an inflow or a transfer brings, and of a value at an inlet and at a wall. */
    private static final double OF_FLUX = 0.01;

    private static final double OF_EXCHANGE = 0.05;
    private static final double OF_INLET = 0.1;
    private static final double OF_WALL = 0.4;

    /** A value is off notably on an edge by this share of the solution's range. A chord of a curve explains less. */
    private static final double NOTABLE = 0.02;

    private final Space space;
    private final Walls walls;
    private final Inspection terms;
    private final EdgeTerms flow;
    private final double time;
    private final double range;

    /** The largest discharge of an edge; 0 until it is needed. */
    private double most;

    /** {@code range} is that of the solution. */
    BoundaryDetails(Space space, Walls walls, Terms terms, double time, double range) {
        this.space = space;
        this.walls = walls;
        this.terms = new Inspection(terms);
        this.time = time;
        this.range = range;
        flow = terms.edges();
    }

    /** Of a flux, or of a transfer's coefficient. */
    Optional<Miss> ofAmount(Boundary entry, Field field) {
        double tolerance = entry.condition() instanceof Condition.Flux ? OF_FLUX : OF_EXCHANGE;
        return weigh(pieces(own(entry), false, Look.GAUSS_POINTS), field, false, tolerance);
    }

    /** Of a value, an inflow or an ambient value: by how it differs from the most usual one. */
    Optional<Miss> ofLevel(Boundary entry, Field field) {
        int[] edges = own(entry);
        if (entry.condition() instanceof Condition.Value) {
            Optional<Miss> carried = weigh(pieces(edges, true, Look.NODES), field, true, OF_INLET);
            return carried.isPresent() ? carried : weigh(pieces(edges, false, Look.NODES), field, true, OF_WALL);
        }
        boolean carried = entry.condition() instanceof Condition.Inflow;
        return weigh(pieces(edges, carried, Look.GAUSS_POINTS), field, true, OF_EXCHANGE);
    }

    /** Of the part of its groups on which an entry holds, unless some later ones hold there. */
    Optional<Miss> ofExtent(Boundary entry, List<Boundary> later) {
        Condition condition = entry.condition();
        boolean value = condition instanceof Condition.Value;
        int[] sides = walls.sides(entry.groups(), Field.of(1), "boundary");
        int[] edges = new int[sides.length];
        int count = 0;
        for (int side : sides) {
            edges[count] = walls.edge(side / 4, side % 4);
            boolean own = holds(entry, edges[count]);
            // A value holds between its nodes, even if the test is for a curve through them.
            boolean settled = value && own && !holdsMidway(entry, edges[count]);
            for (Boundary other : later) {
                settled |= !own && holds(other, edges[count]);
            }
            count += settled ? 0 : 1;
        }
        return weigh(
                pieces(
                        Arrays.copyOf(edges, count),
                        value || condition instanceof Condition.Inflow,
                        value ? Look.NODES : Look.MIDPOINT),
                entry.where(),
                false,
                value ? OF_INLET : condition instanceof Condition.Flux ? OF_FLUX : OF_EXCHANGE);
    }

    @SuppressWarnings("ReferenceEquality") // Two entries may have equal conditions.
    private boolean holds(Boundary entry, int edge) {
        return entry.condition() == walls.condition(edge).orElse(null);
    }

    private boolean holdsMidway(Boundary entry, int edge) {
        Mesh mesh = space.mesh();
        int a = mesh.corner(walls.cell(edge), walls.side(edge));
        int b = mesh.sideEnd(walls.cell(edge), walls.side(edge));
        double x = (mesh.x(a) + mesh.x(b)) / 2;
        double y = (mesh.y(a) + mesh.y(b)) / 2;
        return entry.where().bounds(x, y, x, y, time)[1] != 0;
    }

    private int[] own(Boundary entry) {
        int[] edges = new int[walls.edgeCount()];
        int count = 0;
        for (int edge = 0; edge < edges.length; edge++) {
            edges[count] = edge;
            count += holds(entry, edge) ? 1 : 0;
        }
        return Arrays.copyOf(edges, count);
    }

    /** The wet ones among some edges, or those through which flow enters, weighted by that. */
    private EdgePieces pieces(int[] edges, boolean carried, Look look) {
        int[] kept = new int[edges.length];
        double[] weights = new double[edges.length];
        int count = 0;
        for (int edge : edges) {
            int cell = walls.cell(edge);
            Mesh mesh = space.mesh();
            double y = (mesh.y(mesh.corner(cell, walls.side(edge))) + mesh.y(mesh.sideEnd(cell, walls.side(edge)))) / 2;
            kept[count] = edge;
            weights[count] = carried ? entering(edge) : terms.weight(cell, y);
            count += weights[count] > 0 ? 1 : 0;
        }
        return new EdgePieces(space, walls, flow.points(), Arrays.copyOf(kept, count), weights, look);
    }

    private double entering(int edge) {
        if (most == 0) {
            most = Double.MIN_NORMAL;
            for (int other = 0; other < walls.edgeCount(); other++) {
                most = Math.max(most, Math.abs(flow.discharge(other)));
            }
        }
        double entering = -flow.discharge(edge);
        return entering > 1e-9 * most ? entering / flow.points().length(edge) : 0;
    }

    private Optional<Miss> weigh(EdgePieces pieces, Field field, boolean level, double tolerance) {
        Points middles = new Points(pieces.count());
        double size = 0;
        for (int piece = 0; piece < pieces.count(); piece++) {
            size += pieces.place(piece, 0.5, 0, middles, piece);
        }
        if (size == 0 || !Details.closesIn(field, middles.x()[0], middles.y()[0], time)) {
            return Optional.empty();
        }
        double[] values = integrand(field).at(middles, pieces.count());
        double base = level ? median(values) : 0;
        double total = 0;
        for (int piece = 0; piece < values.length; piece++) {
            total += pieces.size(piece) * Math.abs(values[piece] - base);
        }
        Integrand integrand = integrand(base == 0 ? field : new Less(field, base));
        double least = level ? NOTABLE * range + 1e-9 * Math.abs(base) : 0;
        double usual = Math.max(total / size, 4 * least);
        Map<Integer, Sums> found = new FineIntegral(pieces, integrand, true, usual)
                .search(pieces.gaps(integrand, usual), total, tolerance / 8);
        Tally tally = new Tally();
        boolean notable = false;
        for (Map.Entry<Integer, Sums> entry : found.entrySet()) {
            Sums sums = entry.getValue();
            tally.add(entry.getKey(), sums.missed);
            total += Math.abs(sums.seen) - sums.area * Math.abs(values[entry.getKey()] - base);
            notable |= Math.abs(sums.missed) > least * sums.area;
        }
        return notable
                ? tally.miss(Math.max(0, total), tolerance, middles.x()[tally.worst()], middles.y()[tally.worst()])
                : Optional.empty();
    }

    private Integrand integrand(Field field) {
        return new Integrand(Coefficient.finite(field, space.mesh(), "boundary", "the datum"), field, time);
    }

    private static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[(sorted.length - 1) / 2];
    }

    private record Less(Field field, double base) implements Field {
        @Override
        public void evaluate(Points points, double[] values) {
            field.evaluate(points, values);
            for (int i = 0; i < points.count(); i++) {
                values[i] -= base;
            }
        }

        @Override
        public boolean dependsOnTime() {
            return field.dependsOnTime();
        }

        @Override
        public Field on(Mesh mesh) {
            return new Less(field.on(mesh), base);
        }

        @Override
        public double[] bounds(double left, double bottom, double right, double top, double time) {
            double[] bounds = field.bounds(left, bottom, right, top, time);
            return new double[] {bounds[0] - base, bounds[1] - base};
        }
    }
}
