package io.subscale.engine.measure;

import io.subscale.api.problem.Problem;
import io.subscale.api.result.Solution;
import io.subscale.api.result.Summary;
import io.subscale.engine.assembly.Stabilization;
import io.subscale.engine.space.Space;
import java.util.Arrays;
import java.util.function.Supplier;

/** A solution as callers see it. */
final class Frame implements Solution {
    private final Problem problem;
    private final Space space;
    private final Sampler sampler;
    private final Stabilization stabilization;
    private final double time;
    private final double[] u;
    private final Supplier<Summary> summary;

    Frame(Problem problem, Space space, Sampler sampler, State state, double time, Supplier<Summary> summary) {
        this.problem = problem;
        this.space = space;
        this.sampler = sampler;
        this.stabilization = state.terms.stabilization();
        this.time = time;
        this.u = state.values;
        this.summary = summary;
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
        return u.length;
    }

    @Override
    public double[] x() {
        return space.x().clone();
    }

    @Override
    public double[] y() {
        return space.y().clone();
    }

    @Override
    public double[] values() {
        return u.clone();
    }

    @Override
    public int[] nodes(int cell) {
        int[] nodes = new int[space.nodeCount(cell)];
        Arrays.setAll(nodes, k -> space.node(cell, k));
        return nodes;
    }

    @Override
    public double at(double x, double y) {
        return sampler.locate(x, y, "").value(u);
    }

    @Override
    public boolean covers(double x, double y) {
        return sampler.covers(x, y);
    }

    @Override
    public double tau(int cell) {
        return stabilization.tau(cell);
    }

    @Override
    public double peclet(int cell) {
        return stabilization.peclet(cell);
    }

    @Override
    public double velocityX(int cell) {
        return stabilization.values().velocityX(cell);
    }

    @Override
    public double velocityY(int cell) {
        return stabilization.values().velocityY(cell);
    }

    @Override
    public Summary summary() {
        return summary.get();
    }
}
