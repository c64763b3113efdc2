package io.subscale.engine.measure;

import io.subscale.api.problem.Field;
import io.subscale.api.problem.Points;
import io.subscale.api.problem.Problem;
import io.subscale.api.result.Solution;
import io.subscale.engine.assembly.Stabilization;
import io.subscale.engine.space.Interpolant;
import io.subscale.engine.space.Sampler;
import io.subscale.engine.space.Space;
import java.util.Arrays;
import java.util.function.Supplier;

/** A solution as callers see it. */
final class Frame implements Solution {
    private final Problem problem;
    private final Space space;
    private final Sampler sampler;
    private final Supplier<Stabilization> stabilization;
    private final double time;
    private final double[] u;
    private final Figures summary;

    Frame(
            Problem problem,
            Space space,
            Sampler sampler,
            Supplier<Stabilization> stabilization,
            double[] u,
            double time,
            Figures summary) {
        this.problem = problem;
        this.space = space;
        this.sampler = sampler;
        this.stabilization = stabilization;
        this.time = time;
        this.u = u;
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
        return stabilization.get().tau(cell);
    }

    @Override
    public double peclet(int cell) {
        return stabilization.get().peclet(cell);
    }

    @Override
    public double velocityX(int cell) {
        return stabilization.get().values().velocityX(cell);
    }

    @Override
    public double velocityY(int cell) {
        return stabilization.get().values().velocityY(cell);
    }

    @Override
    public Figures summary() {
        return summary;
    }

    @Override
    public double at(int cell, double xi, double eta) {
        return new Interpolant(space, u).at(cell, xi, eta);
    }

    @Override
    public double capacity(int cell) {
        return stabilization.get().values().medium().capacity(cell);
    }

    @Override
    public Field field() {
        return new SolutionField(space, sampler, u, SolutionField.Derivative.NONE, false);
    }

    @Override
    public Field gradientX() {
        return new SolutionField(space, sampler, u, SolutionField.Derivative.BY_X, false);
    }

    @Override
    public Field gradientY() {
        return new SolutionField(space, sampler, u, SolutionField.Derivative.BY_Y, false);
    }

    @Override
    public double[] gradient(double x, double y) {
        Points place = new Points(1);
        place.x()[0] = x;
        place.y()[0] = y;
        place.use(1, time);
        double[] byX = new double[1];
        double[] byY = new double[1];
        gradientX().evaluate(place, byX);
        gradientY().evaluate(place, byY);
        return new double[] {byX[0], byY[0]};
    }

    Frame with(Figures other) {
        return new Frame(problem, space, sampler, stabilization, u, time, other);
    }
}
