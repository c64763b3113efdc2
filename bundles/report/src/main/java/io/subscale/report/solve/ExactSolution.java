package io.subscale.report.solve;

import io.subscale.api.problem.Field;
import io.subscale.api.problem.Points;
import io.subscale.api.result.Solution;
import io.subscale.engine.CellLocator;

/** The exact solution of a problem, at the time of a computed one. It belongs to one thread. */
final class ExactSolution {
    private static final int BLOCK = 256;

    private final Solution computed;
    private final Field field;
    private final CellLocator locator;
    private final Points points = new Points(BLOCK);
    private final double[] values = new double[BLOCK];

    ExactSolution(Field field, Solution computed) {
        this.computed = computed;
        this.field = field.on(computed.mesh());
        this.locator = new CellLocator(computed.mesh());
    }

    /** The value at a place in the mesh. */
    double at(double x, double y) {
        set(0, x, y, locator.find(x, y));
        evaluate(1);
        return values[0];
    }

    /** The computed solution less the exact one, at each node. */
    double[] nodalErrors() {
        double[] x = computed.x();
        double[] y = computed.y();
        double[] errors = computed.values();
        int[] cells = cellOfEachNode();
        for (int start = 0; start < errors.length; start += BLOCK) {
            int count = Math.min(BLOCK, errors.length - start);
            for (int i = 0; i < count; i++) {
                set(i, x[start + i], y[start + i], cells[start + i]);
            }
            evaluate(count);
            for (int i = 0; i < count; i++) {
                errors[start + i] -= values[i];
            }
        }
        return errors;
    }

    private int[] cellOfEachNode() {
        int[] cells = new int[computed.nodeCount()];
        for (int cell = 0; cell < computed.mesh().cellCount(); cell++) {
            for (int node : computed.nodes(cell)) {
                cells[node] = cell;
            }
        }
        return cells;
    }

    private void set(int point, double x, double y, int cell) {
        points.x()[point] = x;
        points.y()[point] = y;
        points.cells()[point] = cell;
    }

    private void evaluate(int count) {
        points.use(count, computed.time());
        field.evaluate(points, values);
    }
}
