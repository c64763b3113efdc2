package io.subscale.testkit;

import io.subscale.api.InputException;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Problem;
import io.subscale.api.result.Solution;
import io.subscale.api.result.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The function {@code u = slope (x + 2 y) / length} on a square, as a solution. It is linear, so that its value anywhere
 * needs no search for a cell.
 */
final class SampleSolution implements Solution {
    private final Problem problem;
    private final double length;
    private final double slope;
    private final double peclet;
    private final double time;

    /** Each node lies midway between two vertices; for a vertex they are the same. */
    private final List<List<Integer>> nodes = new ArrayList<>();

    private final List<int[]> cellNodes = new ArrayList<>();

    /** Linear elements on a mixed mesh, or quadratic ones on its triangles alone. */
    SampleSolution(double length, double slope, double peclet, double time, boolean quadratic) {
        this.length = length;
        this.slope = slope;
        this.peclet = peclet;
        this.time = time;
        Mesh mesh =
                SampleMeshes.square(4, SampleMeshes.MIXED.subList(0, quadratic ? 1 : 2), Similarity.units(length, 1));
        double speed = peclet == 0 ? 0 : length;
        problem = Problem.on(mesh)
                .velocity(2 * speed, -speed)
                .diffusion(peclet == 0 ? 1 : length * length / peclet)
                .value("all", this::function)
                .build();
        IntStream.range(0, mesh.vertexCount()).forEach(vertex -> nodes.add(List.of(vertex, vertex)));
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int corners = mesh.cornerCount(cell);
            int[] own = new int[quadratic ? 2 * corners : corners];
            for (int k = 0; k < own.length; k++) {
                int start = mesh.corner(cell, k % corners);
                own[k] = k < corners ? start : midpoint(start, mesh.sideEnd(cell, k % corners));
            }
            cellNodes.add(own);
        }
    }

    static SampleSolution plain(double slope, double time) {
        return new SampleSolution(1, slope, 2.5, time, false);
    }

    private int midpoint(int a, int b) {
        List<Integer> ends = List.of(Math.min(a, b), Math.max(a, b));
        if (!nodes.contains(ends)) {
            nodes.add(ends);
        }
        return nodes.indexOf(ends);
    }

    private double function(double x, double y) {
        return slope * ((x + 2 * y) / length);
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
        return nodes.size();
    }

    @Override
    public double[] x() {
        return nodes.stream()
                .mapToDouble(ends -> (mesh().x(ends.get(0)) + mesh().x(ends.get(1))) / 2)
                .toArray();
    }

    @Override
    public double[] y() {
        return nodes.stream()
                .mapToDouble(ends -> (mesh().y(ends.get(0)) + mesh().y(ends.get(1))) / 2)
                .toArray();
    }

    @Override
    public double[] values() {
        double[] x = x();
        double[] y = y();
        return IntStream.range(0, x.length)
                .mapToDouble(node -> function(x[node], y[node]))
                .toArray();
    }

    @Override
    public int[] nodes(int cell) {
        return cellNodes.get(cell).clone();
    }

    @Override
    public double at(double x, double y) {
        if (!covers(x, y)) {
            throw new InputException("", "(" + x + ", " + y + ") is outside the mesh", "Ask covers() first.");
        }
        return function(x, y);
    }

    @Override
    public boolean covers(double x, double y) {
        return Math.max(Math.abs(x / length - 0.5), Math.abs(y / length - 0.5)) <= 0.5 + ReferenceCell.ROUNDING;
    }

    @Override
    public double tau(int cell) {
        return 0.125;
    }

    @Override
    public double peclet(int cell) {
        return peclet;
    }

    @Override
    public double velocityX(int cell) {
        return problem.velocityX().constant().orElseThrow();
    }

    @Override
    public double velocityY(int cell) {
        return problem.velocityY().constant().orElseThrow();
    }

    @Override
    public Summary summary() {
        return new SampleSummary(
                Math.min(0, 3 * slope), Math.max(0, 3 * slope), 1.5 * slope * length * length, peclet, peclet);
    }
}
