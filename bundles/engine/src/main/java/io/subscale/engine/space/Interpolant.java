package io.subscale.engine.space;

import io.subscale.api.mesh.CellShape;
import io.subscale.api.problem.Points;
import io.subscale.library.parallel.Parallel;
import java.util.Arrays;

/** A finite element function and its gradient, at points whose cells are known. Any number of threads may use it. */
public final class Interpolant {
    private final Space space;
    private final double[] u;

    /** The gradient of each cell, if they are all linear and it is kept; else empty. */
    private final double[] slopeX;

    private final double[] slopeY;

    public Interpolant(Space space, double[] u) {
        this(space, u, 0);
    }

    private Interpolant(Space space, double[] u, int keptSlopes) {
        slopeX = new double[keptSlopes];
        slopeY = new double[keptSlopes];
        this.space = space;
        this.u = u;
    }

    /** The same function, for one who asks for its gradient many times in every cell. */
    public Interpolant withKeptSlopes() {
        int cells = space.mesh().cellCount();
        if (space.mesh().cellCount(CellShape.TRIANGLE) < cells || space.nodeCount(0) > 3) {
            return this;
        }
        Interpolant kept = new Interpolant(space, u, cells);
        Parallel.ranges(cells, (from, to) -> {
            Points points = new Points(to - from);
            Arrays.setAll(points.cells(), i -> from + i);
            points.use(to - from, 0);
            // On a linear cell the place does not matter, so its arrays can take the result.
            gradients(points, points.x(), points.y());
            System.arraycopy(points.x(), 0, kept.slopeX, from, to - from);
            System.arraycopy(points.y(), 0, kept.slopeY, from, to - from);
        });
        return kept;
    }

    /** The values at the nodes; the array itself. */
    public double[] nodal() {
        return u;
    }

    /** Another function in the same space. */
    public Interpolant with(double[] nodal) {
        return new Interpolant(space, nodal);
    }

    /** The value at reference coordinates of a cell. */
    public double at(int cell, double xi, double eta) {
        double[] shape = space.basis(cell).values(xi, eta);
        double value = 0;
        for (int k = 0; k < shape.length; k++) {
            value += shape[k] * u[space.node(cell, k)];
        }
        return value;
    }

    public void values(Points points, double[] values) {
        CellMap map = new CellMap(space.mesh());
        double[] place = new double[2];
        for (int i = 0; i < points.count(); i++) {
            map.onto(points.cells()[i]).invert(points.x()[i], points.y()[i], place);
            values[i] = at(points.cells()[i], place[0], place[1]);
        }
    }

    public void gradients(Points points, double[] byX, double[] byY) {
        if (slopeX.length > 0) {
            int[] cells = points.cells();
            for (int i = 0; i < points.count(); i++) {
                byX[i] = slopeX[cells[i]];
                byY[i] = slopeY[cells[i]];
            }
            return;
        }
        CellMap map = new CellMap(space.mesh());
        double[] place = new double[2];
        for (int i = 0; i < points.count(); i++) {
            int cell = points.cells()[i];
            map.onto(cell);
            double byXi = 0;
            double byEta = 0;
            double origin = u[space.node(cell, 0)];
            if (space.nodeCount(cell) == 3) {
                byXi = u[space.node(cell, 1)] - origin;
                byEta = u[space.node(cell, 2)] - origin;
            } else {
                map.invert(points.x()[i], points.y()[i], place);
                double[] slopes = space.basis(cell).gradients(place[0], place[1]);
                for (int k = 1; k < slopes.length / 2; k++) {
                    byXi += slopes[2 * k] * (u[space.node(cell, k)] - origin);
                    byEta += slopes[2 * k + 1] * (u[space.node(cell, k)] - origin);
                }
            }
            double determinant = map.determinant(place[0], place[1]);
            byX[i] = (byXi * map.dyDeta(place[0]) - byEta * map.dyDxi(place[1])) / determinant;
            byY[i] = (byEta * map.dxDxi(place[1]) - byXi * map.dxDeta(place[0])) / determinant;
        }
    }
}
