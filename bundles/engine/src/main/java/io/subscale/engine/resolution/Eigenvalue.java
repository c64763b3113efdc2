package io.subscale.engine.resolution;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Field;
import io.subscale.api.problem.Points;

/**
 * The greater or the lesser eigenvalue of a symmetric tensor.
 *
 * @param sign 1 for the greater, -1 for the lesser
 */
record Eigenvalue(Field xx, Field xy, Field yy, int sign) implements Field {
    @Override
    public void evaluate(Points points, double[] values) {
        double[] mixed = new double[points.count()];
        double[] second = new double[mixed.length];
        xx.evaluate(points, values);
        xy.evaluate(points, mixed);
        yy.evaluate(points, second);
        for (int i = 0; i < mixed.length; i++) {
            values[i] = of(values[i], mixed[i], second[i]);
        }
    }

    private double of(double first, double mixed, double second) {
        double half = (first - second) / 2;
        return Math.max(0, (first + second) / 2 + sign * Math.sqrt(half * half + mixed * mixed));
    }

    @Override
    public boolean dependsOnTime() {
        return xx.dependsOnTime() || xy.dependsOnTime() || yy.dependsOnTime();
    }

    @Override
    public Field on(Mesh mesh) {
        return new Eigenvalue(xx.on(mesh), xy.on(mesh), yy.on(mesh), sign);
    }

    /** Both grow with each diagonal entry, and part as the other grows in size. */
    @Override
    public double[] bounds(double left, double bottom, double right, double top, double time) {
        double[] first = xx.bounds(left, bottom, right, top, time);
        double[] mixed = xy.bounds(left, bottom, right, top, time);
        double[] second = yy.bounds(left, bottom, right, top, time);
        double most = Math.max(mixed[1], -mixed[0]);
        double least = Math.max(0, Math.max(mixed[0], -mixed[1]));
        double low = of(first[0], sign > 0 ? least : most, second[0]);
        double high = of(first[1], sign > 0 ? most : least, second[1]);
        return new double[] {Double.isNaN(low) ? 0 : low, Double.isNaN(high) ? Double.POSITIVE_INFINITY : high};
    }
}
