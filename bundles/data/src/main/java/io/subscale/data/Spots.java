package io.subscale.data;

import io.subscale.api.problem.Points;
import io.subscale.data.Source.Placement;
import io.subscale.engine.CellLocator;

/** Where a block of points lies in the mesh of some data: each point's cell, and its reference coordinates there. */
final class Spots {
    static final int BYTES_PER_POINT = Integer.BYTES + 2 * Double.BYTES;

    final int[] cells;
    final double[] xi;
    final double[] eta;

    /** From the nearest place in the data to each point, x then y; empty if all are inside. */
    private double[] steps = {};

    Spots(Source source, Placement placement, Points points) {
        cells = new int[points.count()];
        xi = new double[cells.length];
        eta = new double[cells.length];
        int[] starts = placement.starts();
        double[] closest = new double[2];
        double[] weights = new double[4];
        int cell = 0;
        for (int i = 0; i < cells.length; i++) {
            double x = points.x()[i];
            double y = points.y()[i];
            closest[0] = x;
            closest[1] = y;
            cell = placement.same()
                    ? points.cells()[i]
                    : source.nearest(starts.length == 0 ? cell : starts[points.cells()[i]], x, y, closest);
            source.weights(cell, closest[0], closest[1], weights);
            cells[i] = cell;
            xi[i] = Bulges.xi(source.mesh().cornerCount(cell) == 3, weights);
            eta[i] = Bulges.eta(weights);
            if (x != closest[0] || y != closest[1]) {
                steps = steps.length == 0 ? new double[2 * cells.length] : steps;
                steps[2 * i] = x - closest[0];
                steps[2 * i + 1] = y - closest[1];
            }
        }
    }

    boolean allInside() {
        return steps.length == 0;
    }

    double step(int point, int axis) {
        return allInside() ? 0 : steps[2 * point + axis];
    }

    /** Writes the weights of the four corners, and then both coordinates. */
    void weights(int point, boolean triangle, double[] into) {
        CellLocator.weights(triangle, xi[point], eta[point], into);
        into[4] = xi[point];
        into[5] = eta[point];
    }
}
