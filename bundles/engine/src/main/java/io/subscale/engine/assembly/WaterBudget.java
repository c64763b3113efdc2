package io.subscale.engine.assembly;

import io.subscale.api.mesh.Mesh;
import io.subscale.engine.space.CellMap;
import io.subscale.engine.space.Space;
import io.subscale.engine.work.Partition;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Makes each connected body of water gain exactly what crosses its boundary. An open one keeps its inflow and has its
 * outflow scaled; in a closed one the capacity gives way.
 */
final class WaterBudget {
    /** The outflow alone is scaled if it changes by no more than this share. */
    private static final double MODEST = 0.5;

    private final Space space;
    private final EdgePoints points;
    private final Medium given;
    private final Partition bodies;
    private final BitSet open;
    /** Edges with an inflow, which serve a body that changes its volume and has no other opening. */
    private final BitSet reserve = new BitSet();

    private final double[] outflow;
    /** The water over unit length at each point of the edges. */
    private final double[] depth;

    private final Map<Integer, Body> byRoot = new LinkedHashMap<>();

    /** Cells in a row are mostly of one body. */
    private Body last = new Body();

    private int lastRoot = -1;

    private static final class Body {
        double before;
        double after;
        double in;
        double out;
        double mouth;
    }

    /** The water that crosses an edge is reckoned with the capacity on the edge itself, so that an inlet keeps its discharge. */
    WaterBudget(
            Space space,
            Walls walls,
            EdgePoints points,
            Equation equation,
            Coefficient capacity,
            double time,
            BitSet openSoFar) {
        this.space = space;
        this.points = points;
        given = equation.medium();
        bodies = walls.seams().partition();
        outflow = new double[points.count()];
        depth = new double[points.count()];
        double[] discharge = new double[walls.edgeCount()];
        double[] flow = new double[discharge.length];
        double[] onEdges = capacity.at(points.x, points.y, points.cells, time);
        points.sample(equation, time, Samples::evaluateFlow, (samples, i, point) -> {
            double scale = samples.capacity[i] > 0
                    ? Math.max(0, onEdges[point]) * given.ring(points.y[point]) / samples.capacity[i]
                    : 0;
            outflow[point] = scale * points.outward(point, samples.velocityX[i], samples.velocityY[i]);
            depth[point] = samples.capacity[i];
            discharge[point / points.perEdge] += points.weight(point) * outflow[point];
            flow[point / points.perEdge] +=
                    scale * points.weight(point) * Math.hypot(samples.velocityX[i], samples.velocityY[i]);
        });
        Passage passage = walls.passage();
        open = new Openings(passage, points, discharge, flow).find();
        open.or(openSoFar);
        addCells();
        addEdges(open);
        IntStream.range(0, walls.edgeCount())
                .filter(edge -> given.moves()
                        && given.takesPart(walls.cell(edge))
                        && passage.isInlet(edge)
                        && passage.isPossible(edge)
                        && body(walls.cell(edge)).mouth == 0)
                .forEach(reserve::set);
        reserve.stream().forEach(edge -> Arrays.fill(outflow, edge * points.perEdge, (edge + 1) * points.perEdge, 0));
        addEdges(reserve);
    }

    private void addCells() {
        Mesh mesh = space.mesh();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            if (given.takesPart(cell)) {
                join(cell);
            }
        }
        CellMap map = new CellMap(mesh);
        double[] x = new double[1];
        double[] y = new double[1];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            if (given.takesPart(cell)) {
                if (given.axisymmetric()) {
                    map.onto(cell).centroid(x, y, 0);
                }
                double measure = mesh.area(cell) * given.ring(y[0]);
                Body body = body(cell);
                body.before += measure * given.before().level(cell);
                body.after += measure * given.after().level(cell);
            }
        }
    }

    private void join(int cell) {
        int first = space.node(cell, 0);
        for (int k = space.nodeCount(cell) - 1; k > 0; k--) {
            bodies.join(first, space.node(cell, k));
        }
    }

    private Body body(int cell) {
        int root = bodies.find(space.node(cell, 0));
        if (root != lastRoot) {
            last = byRoot.computeIfAbsent(root, absent -> new Body());
            lastRoot = root;
        }
        return last;
    }

    private void addEdges(BitSet edges) {
        for (int point = 0; point < outflow.length; point++) {
            if (edges.get(point / points.perEdge) && depth[point] > 0) {
                Body body = body(points.cells[point]);
                body.in += points.weight(point) * Math.max(0, -outflow[point]);
                body.out += points.weight(point) * Math.max(0, outflow[point]);
                body.mouth += points.weight(point) * depth[point];
            }
        }
    }

    private boolean passes(int point) {
        return (open.get(point / points.perEdge) || reserve.get(point / points.perEdge)) && depth[point] > 0;
    }

    BitSet open() {
        return open;
    }

    /** The water that leaves at each point of the edges. */
    double[] outflow() {
        double[] matched = new double[outflow.length];
        for (int point = 0; point < matched.length; point++) {
            if (passes(point)) {
                matched[point] = outflow[point] + share(point, body(points.cells[point]));
            }
        }
        return matched;
    }

    private double share(int point, Body body) {
        double growth =
                given.moves() ? (body.after - body.before) / given.timing().length() : 0;
        double excess = body.in - body.out - growth;
        if (excess == 0) {
            return 0;
        }
        if (Math.abs(excess) <= MODEST * body.out) {
            return excess * Math.max(0, outflow[point]) / body.out;
        }
        return Math.abs(excess) <= (body.in + body.out) * (1 + 1e-12)
                ? excess * Math.abs(outflow[point]) / (body.in + body.out)
                : excess * depth[point] / body.mouth;
    }

    /** The capacity at the step's end. A closed body keeps its volume, also if the data would have it vanish. */
    Capacity after() {
        if (!given.moves()) {
            return given.after();
        }
        double[] level = new double[space.mesh().cellCount()];
        for (int cell = 0; cell < level.length; cell++) {
            if (given.takesPart(cell)) {
                Body body = body(cell);
                level[cell] = body.mouth > 0
                        ? given.after().level(cell)
                        : body.after == 0
                                ? given.before().level(cell)
                                : given.after().level(cell) * (body.before / body.after);
            }
        }
        return Capacity.of(level);
    }

    /** The share of all the water by which {@link #after()} differs from the data. */
    double givenWay() {
        double difference = 0;
        double all = 0;
        for (Body body : byRoot.values()) {
            difference += body.mouth > 0 ? 0 : Math.abs(body.after - body.before);
            all += Math.max(body.before, body.after);
        }
        return all == 0 ? 0 : difference / all;
    }

    /** Whether a node is the first of its body of water. */
    boolean leads(int node) {
        return bodies.find(node) == node;
    }
}
