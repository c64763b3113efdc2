package io.subscale.engine.resolution;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Points;
import io.subscale.engine.assembly.EdgePoints;
import io.subscale.engine.assembly.Walls;
import io.subscale.engine.space.BoxTree;
import io.subscale.engine.space.Space;

/** Some edges of the {@link Walls}, each with a weight. */
final class EdgePieces implements Pieces {
    /** Where a run looks at a datum. */
    enum Look {
        NODES,
        GAUSS_POINTS,
        MIDPOINT
    }

    private final Space space;
    private final Mesh mesh;
    private final Walls walls;
    private final EdgePoints rule;
    private final int[] edges;
    private final double[] weights;
    private final Look look;

    EdgePieces(Space space, Walls walls, EdgePoints rule, int[] edges, double[] weights, Look look) {
        this.space = space;
        this.walls = walls;
        this.rule = rule;
        this.edges = edges;
        this.weights = weights;
        this.look = look;
        mesh = space.mesh();
    }

    int count() {
        return edges.length;
    }

    @Override
    public int parts() {
        return 2;
    }

    @Override
    public double size(int piece) {
        return weights[piece] * rule.length(edges[piece]);
    }

    @Override
    public boolean takesPart(int piece) {
        return weights[piece] > 0;
    }

    @Override
    public double place(int piece, double xi, double eta, Points points, int at) {
        int cell = walls.cell(edges[piece]);
        int a = mesh.corner(cell, walls.side(edges[piece]));
        int b = mesh.sideEnd(cell, walls.side(edges[piece]));
        points.x()[at] = mesh.x(a) + xi * (mesh.x(b) - mesh.x(a));
        points.y()[at] = mesh.y(a) + xi * (mesh.y(b) - mesh.y(a));
        points.cells()[at] = cell;
        return size(piece);
    }

    @Override
    public double seen(int piece, Integrand integrand) {
        int edge = edges[piece];
        Points points = new Points(Math.max(rule.perEdge, space.sideSize()));
        if (look == Look.MIDPOINT) {
            return place(piece, 0.5, 0, points, 0) * integrand.at(points, 1)[0];
        }
        int count = look == Look.NODES ? space.sideSize() : rule.perEdge;
        double[] shares = new double[count];
        for (int i = 0; i < space.sideSize(); i++) {
            int node = rule.node(edge, i);
            for (int q = 0; q < rule.perEdge; q++) {
                int at = look == Look.NODES ? i : q;
                double shape = rule.shape(edge * rule.perEdge + q, i);
                shares[at] += rule.weight(edge * rule.perEdge + q) * shape;
                points.x()[at] = look == Look.NODES ? space.x()[node] : points.x()[at] + shape * space.x()[node];
                points.y()[at] = look == Look.NODES ? space.y()[node] : points.y()[at] + shape * space.y()[node];
                points.cells()[at] = walls.cell(edge);
            }
        }
        double[] values = integrand.at(points, count);
        double seen = 0;
        for (int at = 0; at < count; at++) {
            seen += weights[piece] * shares[at] * values[at];
        }
        return seen;
    }

    /** Those in which an integrand may not be plain. Runs of them are halved while they are not. */
    Gaps gaps(Integrand integrand, double usual) {
        Points ends = new Points(2 * edges.length);
        for (int at = 0; at < 2 * edges.length; at++) {
            place(at / 2, at % 2, 0, ends, at);
        }
        Gaps gaps = new Gaps();
        narrow(0, edges.length, ends, integrand, usual, gaps);
        return gaps;
    }

    private static void narrow(int from, int to, Points ends, Integrand integrand, double usual, Gaps gaps) {
        double[] box = BoxTree.emptyBox();
        for (int at = 2 * from; at < 2 * to; at++) {
            BoxTree.include(box, 0, ends.x()[at], ends.y()[at]);
        }
        double gap = integrand.gap(box[0], box[1], box[2], box[3], usual);
        if (to - from == 1) {
            gaps.add(from, gap);
        } else if (gap > 0) {
            narrow(from, (from + to) / 2, ends, integrand, usual, gaps);
            narrow((from + to) / 2, to, ends, integrand, usual, gaps);
        }
    }
}
