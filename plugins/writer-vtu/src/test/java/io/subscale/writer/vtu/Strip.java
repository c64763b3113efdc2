package io.subscale.writer.vtu;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshBuilder;
import io.subscale.api.problem.Field;
import io.subscale.api.problem.Problem;
import io.subscale.api.problem.TimeStepping;
import io.subscale.api.result.Solution;
import io.subscale.api.result.Summary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A made-up solution {@code u = x + 2 y} on a sheared strip whose boxes are in turn a quadrilateral and two triangles.
 * On cell c, tau is c, the velocity is (c, -c) and the Péclet number is 1 / c.
 */
final class Strip implements Solution {
    /** Where the nodes after the corners lie, as reference coordinates in an order that is not VTK's. */
    enum Elements {
        LINEAR(List.of(), List.of()),
        SERENDIPITY(List.of(0.0, 0.5, 0.5, 0.0, 0.5, 0.5), List.of(0.0, 0.5, 0.5, 1.0, 0.5, 0.0, 1.0, 0.5)),
        QUADRATIC(List.of(0.5, 0.5, 0.0, 0.5, 0.5, 0.0), List.of(0.5, 0.5, 0.0, 0.5, 0.5, 1.0, 0.5, 0.0, 1.0, 0.5)),
        BUBBLE(List.of(1 / 3.0, 1 / 3.0), List.of(0.5, 0.5));

        @SuppressWarnings("ImmutableEnumChecker") // The lists come from List.of.
        private final List<List<Double>> byShape;

        Elements(List<Double> triangle, List<Double> quadrilateral) {
            byShape = List.of(triangle, quadrilateral);
        }
    }

    private final Problem problem;
    private final double time;
    private final List<double[]> points = new ArrayList<>();
    private final List<int[]> cells = new ArrayList<>();

    /** At time 0 the problem is steady. */
    Strip(int boxes, Elements elements, double time) {
        MeshBuilder builder = new MeshBuilder();
        for (int i = 0; i <= boxes; i++) {
            builder.vertex(i, 0);
            builder.vertex(i + 0.25, 1);
        }
        for (int at = 0; at < 2 * boxes; at += 2) {
            if (at % 4 == 0) {
                builder.quadrilateral(at, at + 2, at + 3, at + 1);
            } else {
                builder.triangle(at, at + 2, at + 1);
                builder.triangle(at + 2, at + 3, at + 1);
            }
        }
        Mesh mesh = builder.build();
        Problem.Builder steady = Problem.on(mesh).diffusion(1);
        this.problem = (time == 0 ? steady : steady.time(new TimeStepping(time, time, Field.of(0)))).build();
        this.time = time;
        IntStream.range(0, mesh.vertexCount()).forEach(v -> points.add(new double[] {mesh.x(v), mesh.y(v)}));
        IntStream.range(0, mesh.cellCount()).forEach(cell -> addNodes(mesh, cell, elements));
    }

    private void addNodes(Mesh mesh, int cell, Elements elements) {
        int corners = mesh.cornerCount(cell);
        List<Double> places = elements.byShape.get(corners - 3);
        int[] nodes = new int[corners + places.size() / 2];
        Arrays.setAll(nodes, k -> k < corners ? mesh.corner(cell, k) : points.size() + k - corners);
        double[] a = points.get(nodes[0]);
        double[] b = points.get(nodes[1]);
        double[] c = points.get(nodes[corners - 1]);
        for (int at = 0; at < places.size(); at += 2) {
            double xi = places.get(at);
            double eta = places.get(at + 1);
            points.add(IntStream.of(0, 1)
                    .mapToDouble(i -> a[i] + xi * (b[i] - a[i]) + eta * (c[i] - a[i]))
                    .toArray());
        }
        cells.add(nodes);
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public int nodeCount() {
        return points.size();
    }

    @Override
    public double[] x() {
        return points.stream().mapToDouble(point -> point[0]).toArray();
    }

    @Override
    public double[] y() {
        return points.stream().mapToDouble(point -> point[1]).toArray();
    }

    @Override
    public double[] values() {
        return points.stream().mapToDouble(point -> at(point[0], point[1])).toArray();
    }

    @Override
    public int[] nodes(int cell) {
        return cells.get(cell);
    }

    @Override
    public double at(double x, double y) {
        return x + 2 * y;
    }

    @Override
    public boolean covers(double x, double y) {
        throw new UnsupportedOperationException();
    }

    @Override
    public double tau(int cell) {
        return cell;
    }

    @Override
    public double peclet(int cell) {
        return 1.0 / cell;
    }

    @Override
    public double velocityX(int cell) {
        return cell;
    }

    @Override
    public double velocityY(int cell) {
        return -cell;
    }

    @Override
    public Summary summary() {
        throw new UnsupportedOperationException("a frame must not cost a summary");
    }
}
