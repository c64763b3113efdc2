package io.subscale.study.reference;

import io.subscale.api.problem.Field;
import io.subscale.api.problem.Points;
import io.subscale.api.result.Errors;
import io.subscale.api.result.Solution;
import io.subscale.engine.CellLocator;

/** The exact solution that a problem carries. */
public final class ExactReference implements Reference {
    private final Solution base;
    private final Field exact;
    private final CellLocator locator;

    /** The reference for the problem of a solution, which must have an exact one. */
    public ExactReference(Solution base) {
        this.base = base;
        exact = base.problem().exact().orElseThrow().on(base.mesh());
        locator = new CellLocator(base.mesh());
    }

    @Override
    public Errors errors(Solution solution) {
        return solution.summary().errors().orElseThrow();
    }

    @Override
    public double[] nodalValues() {
        Points nodes = new Points(base.nodeCount());
        System.arraycopy(base.x(), 0, nodes.x(), 0, base.nodeCount());
        System.arraycopy(base.y(), 0, nodes.y(), 0, base.nodeCount());
        for (int cell = 0; cell < base.mesh().cellCount(); cell++) {
            for (int node : base.nodes(cell)) {
                nodes.cells()[node] = cell;
            }
        }
        return evaluate(nodes);
    }

    @Override
    public double at(double x, double y) {
        Points point = new Points(1);
        point.x()[0] = x;
        point.y()[0] = y;
        point.cells()[0] = locator.find(x, y);
        return point.cells()[0] < 0 ? Double.NaN : evaluate(point)[0];
    }

    private double[] evaluate(Points points) {
        double[] values = new double[points.x().length];
        points.use(values.length, base.time());
        exact.evaluate(points, values);
        return values;
    }

    @Override
    public Errors uncertainty() {
        return new Errors(0, 0, 0);
    }

    @Override
    public String description() {
        return "exact";
    }
}
