package io.subscale.tables;

import io.subscale.api.tau.Cell;
import io.subscale.api.tau.MutableCell;
import io.subscale.tau.spectral.mean.Sides;

/** An advection-diffusion operator on the unit right triangle or the unit square. */
record Operator(boolean triangle, double xx, double xy, double yy, double velocityX, double velocityY) {
    /** The operator of a triangle or a parallelogram, in the coordinates along its two sides at corner 0. */
    static Operator of(Cell cell) {
        int last = cell.cornerCount() - 1;
        double x0 = cell.x(1) - cell.x(0);
        double y0 = cell.y(1) - cell.y(0);
        double x1 = cell.x(last) - cell.x(0);
        double y1 = cell.y(last) - cell.y(0);
        double jacobian = x0 * y1 - y0 * x1;
        double squared = jacobian * jacobian;
        return new Operator(
                last == 2,
                Sides.diffusion(cell, x1, y1) / squared,
                -Sides.diffusion(cell, x0, y0, x1, y1) / squared,
                Sides.diffusion(cell, x0, y0) / squared,
                Sides.flux(cell, x1, y1) / jacobian,
                -Sides.flux(cell, x0, y0) / jacobian);
    }

    Cell toCell() {
        MutableCell cell = new MutableCell().setDiffusion(xx, xy, yy).setVelocity(velocityX, velocityY);
        return triangle ? cell.setTriangle(0, 0, 1, 0, 0, 1) : cell.setQuadrilateral(0, 0, 1, 0, 1, 1, 0, 1);
    }

    /** The diffusion across each side, or each pair of parallel sides. */
    double[] diffusions() {
        return triangle ? new double[] {xx, yy, Math.max(0, xx + 2 * xy + yy)} : new double[] {xx, yy};
    }

    /** The speed across each side, in the order of {@link #diffusions}. */
    double[] speeds() {
        return triangle
                ? new double[] {Math.abs(velocityX), Math.abs(velocityY), Math.abs(velocityX + velocityY)}
                : new double[] {Math.abs(velocityX), Math.abs(velocityY)};
    }

    /**
     * An operator with the same mean whose flow leaves through y = 0, and on the square through x = 0 too. The mean does
     * not change when the flow is reversed, so a triangle needs one outflow side only: that with the whole flux.
     */
    Operator leavingAtZero() {
        if (!triangle) {
            double coupling = (velocityX < 0) == (velocityY < 0) ? xy : -xy;
            return new Operator(false, xx, coupling, yy, -Math.abs(velocityX), -Math.abs(velocityY));
        }
        double[] d = diffusions();
        double[] v = speeds();
        int out = v[0] >= Math.max(v[1], v[2]) ? 0 : v[1] >= v[2] ? 1 : 2;
        int in = (out + 1) % 3;
        return new Operator(true, d[in], (d[(out + 2) % 3] - d[in] - d[out]) / 2, d[out], v[in], -v[out]);
    }
}
