package io.subscale.api.problem;

/** A field that asks a function for one point at a time. */
record PointwiseField(Field.Unsteady function, boolean dependsOnTime) implements Field {
    @Override
    public void evaluate(Points points, double[] values) {
        for (int i = 0; i < points.count(); i++) {
            values[i] = function.at(points.x()[i], points.y()[i], points.time());
        }
    }
}
