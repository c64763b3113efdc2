package io.subscale.engine.assembly;

import io.subscale.api.element.Quadrature;
import io.subscale.api.mesh.Mesh;
import io.subscale.engine.space.Basis;
import io.subscale.engine.space.CellMap;
import io.subscale.engine.space.Space;
import java.util.function.Consumer;

/** Quadrature points on the edges of the {@link Walls}; point p lies on edge {@code p / perEdge}. */
public final class EdgePoints {
    public final int perEdge;
    final double[] x;
    final double[] y;
    final int[] cells;

    private final Space space;
    private final Walls walls;
    private final Quadrature rule;
    private final double[] weight;
    private final int[] nodes;
    private final double[] length;
    private final double[] normalX;
    private final double[] normalY;

    /** The shape functions of a side's nodes at each point of the rule, which are the same on every side. */
    private final double[][] shape;

    EdgePoints(Space space, Walls walls) {
        this.space = space;
        this.walls = walls;
        rule = withEnds(Quadrature.line(2 * space.elements().degree() + 3));
        perEdge = rule.size();
        x = new double[walls.edgeCount() * perEdge];
        y = new double[x.length];
        cells = new int[x.length];
        weight = new double[x.length];
        nodes = new int[walls.edgeCount() * space.sideSize()];
        length = new double[walls.edgeCount()];
        normalX = new double[length.length];
        normalY = new double[length.length];
        for (int edge = 0; edge < length.length; edge++) {
            place(edge);
        }
        Basis basis = space.elements().triangle();
        shape = new double[perEdge][space.sideSize()];
        for (int q = 0; q < perEdge; q++) {
            double[] values = basis.values(rule.xi(q), 0);
            for (int i = 0; i < space.sideSize(); i++) {
                shape[q][i] = values[basis.sideNode(0, i)];
            }
        }
    }

    /** Adds points of no weight just inside both ends, where boundary data take the extremes that bound the solution. */
    private static Quadrature withEnds(Quadrature gauss) {
        int n = gauss.size();
        double[] points = new double[n + 2];
        double[] weights = new double[n + 2];
        for (int q = 0; q < n; q++) {
            points[q] = gauss.xi(q);
            weights[q] = gauss.weight(q);
        }
        points[n] = Span.INSET;
        points[n + 1] = 1 - Span.INSET;
        return new Quadrature(points, new double[n + 2], weights);
    }

    private void place(int edge) {
        Mesh mesh = space.mesh();
        int a = mesh.corner(walls.cell(edge), walls.side(edge));
        int b = mesh.sideEnd(walls.cell(edge), walls.side(edge));
        double dx = mesh.x(b) - mesh.x(a);
        double dy = mesh.y(b) - mesh.y(a);
        length[edge] = Math.sqrt(dx * dx + dy * dy);
        // An inner or periodic edge has no outside: nothing is carried out through it.
        boolean outer = walls.onBoundary(edge) && !walls.isPeriodic(edge);
        normalX[edge] = outer ? dy / length[edge] : 0;
        normalY[edge] = outer ? -dx / length[edge] : 0;
        for (int q = 0; q < perEdge; q++) {
            x[edge * perEdge + q] = mesh.x(a) + rule.xi(q) * dx;
            y[edge * perEdge + q] = mesh.y(a) + rule.xi(q) * dy;
            cells[edge * perEdge + q] = walls.cell(edge);
            weight[edge * perEdge + q] = rule.weight(q) * length[edge];
        }
        for (int i = 0; i < space.sideSize(); i++) {
            nodes[edge * space.sideSize() + i] = space.sideNode(walls.cell(edge), walls.side(edge), i);
        }
    }

    public int count() {
        return x.length;
    }

    public double length(int edge) {
        return length[edge];
    }

    public double weight(int point) {
        return weight[point];
    }

    /** The outward component of a vector at a point. */
    double outward(int point, double vectorX, double vectorY) {
        return vectorX * normalX[point / perEdge] + vectorY * normalY[point / perEdge];
    }

    boolean isClosed(int point) {
        return walls.isClosed(point / perEdge);
    }

    /** The cosine of the angle between two edges. */
    double cosine(int edge, int other) {
        return normalX[edge] * normalX[other] + normalY[edge] * normalY[other];
    }

    /** Reads entry {@code i} of a block of samples, which is that of a point. */
    @FunctionalInterface
    interface Reader {
        void read(Samples samples, int i, int point);
    }

    void sample(Equation equation, double time, Consumer<Samples> evaluation, Reader reader) {
        Samples samples = new Samples(equation, Math.min(Coefficient.BLOCK, count()));
        for (int first = 0; first < count(); first += Coefficient.BLOCK) {
            int count = Math.min(Coefficient.BLOCK, count() - first);
            System.arraycopy(x, first, samples.points.x(), 0, count);
            System.arraycopy(y, first, samples.points.y(), 0, count);
            System.arraycopy(cells, first, samples.points.cells(), 0, count);
            samples.points.use(count, time);
            evaluation.accept(samples);
            for (int i = 0; i < count; i++) {
                reader.read(samples, i, first + i);
            }
        }
    }

    /** Adds the integral of a density against each node's shape function. */
    void integrate(double[] density, EdgeTerms.NodalSum nodal) {
        for (int point = 0; point < density.length; point++) {
            for (int i = 0; i < space.sideSize() && density[point] != 0; i++) {
                nodal.add(node(point / perEdge, i), weight(point) * density[point] * shape(point, i));
            }
        }
    }

    /** Node {@code i} of an edge. */
    public int node(int edge, int i) {
        return nodes[edge * shape[0].length + i];
    }

    /** At a point, the shape function of node {@code i} of its edge. */
    public double shape(int point, int i) {
        return shape[point % perEdge][i];
    }

    public double value(int point, double[] u) {
        int edge = point / perEdge;
        double[] shapes = shape[point - edge * perEdge];
        double value = 0;
        for (int i = 0; i < shapes.length; i++) {
            value += shapes[i] * u[nodes[edge * shapes.length + i]];
        }
        return value;
    }

    /** The derivative of a finite element function along a vector, at a point. */
    double derivative(int point, double[] u, double alongX, double alongY) {
        int cell = cells[point];
        int start = walls.side(point / perEdge);
        Basis basis = space.basis(cell);
        int end = (start + 1) % basis.shape().corners();
        double xi = basis.xi(start) + rule.xi(point % perEdge) * (basis.xi(end) - basis.xi(start));
        double eta = basis.eta(start) + rule.xi(point % perEdge) * (basis.eta(end) - basis.eta(start));
        CellMap map = new CellMap(space.mesh()).onto(cell);
        double alongXi = alongX * map.dyDeta(xi) - alongY * map.dxDeta(xi);
        double alongEta = alongY * map.dxDxi(eta) - alongX * map.dyDxi(eta);
        double[] gradients = basis.gradients(xi, eta);
        double sum = 0;
        for (int k = 0; k < basis.size(); k++) {
            sum += u[space.node(cell, k)] * (gradients[2 * k] * alongXi + gradients[2 * k + 1] * alongEta);
        }
        return sum / map.determinant(xi, eta);
    }
}
