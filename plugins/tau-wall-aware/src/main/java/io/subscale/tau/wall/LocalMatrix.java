package io.subscale.tau.wall;

/** The matrix of the linear or bilinear element on a cell with constant coefficients, row by row. */
final class LocalMatrix {
    private static final double[] GAUSS = {0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)};

    /** The entries without stabilization. */
    final double[] galerkin;

    /** What tau adds to them. */
    final double[] stabilization;

    /** What tau adds to each row for a unit residual. */
    final double[] loads;

    /** The size of each row's terms: the flow past the corner, its conductance and its decay. */
    final double[] scales;

    LocalMatrix(double[] x, double[] y, Coefficients at, double tau) {
        galerkin = new double[x.length * x.length];
        stabilization = new double[galerkin.length];
        loads = new double[x.length];
        scales = new double[x.length];
        if (x.length == 3) {
            addTriangle(x, y, at, tau);
        } else {
            for (int point = 0; point < 4; point++) {
                addQuadrilateral(x, y, GAUSS[point % 2], GAUSS[point / 2], at, tau);
            }
        }
    }

    /** The centroid integrates all but the reaction's product of two shape functions, which is mended after. */
    private void addTriangle(double[] x, double[] y, Coefficients at, double tau) {
        double jacobian = (x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0]);
        double[] byX = {(y[1] - y[2]) / jacobian, (y[2] - y[0]) / jacobian, (y[0] - y[1]) / jacobian};
        double[] byY = {(x[2] - x[1]) / jacobian, (x[0] - x[2]) / jacobian, (x[1] - x[0]) / jacobian};
        add(jacobian / 2, new double[] {1 / 3.0, 1 / 3.0, 1 / 3.0}, byX, byY, at, tau);
        for (int entry = 0; entry < 9 && at.reaction != 0; entry++) {
            galerkin[entry] += at.reaction * jacobian / 72 * (entry % 4 == 0 ? 2 : -1);
        }
    }

    /** Adds the Gauss point (s, t) of the unit square. */
    private void addQuadrilateral(double[] x, double[] y, double s, double t, Coefficients at, double tau) {
        double xByS = (1 - t) * (x[1] - x[0]) + t * (x[2] - x[3]);
        double yByS = (1 - t) * (y[1] - y[0]) + t * (y[2] - y[3]);
        double xByT = (1 - s) * (x[3] - x[0]) + s * (x[2] - x[1]);
        double yByT = (1 - s) * (y[3] - y[0]) + s * (y[2] - y[1]);
        double jacobian = xByS * yByT - xByT * yByS;
        double[] byS = {t - 1, 1 - t, t, -t};
        double[] byT = {s - 1, -s, s, 1 - s};
        double[] byX = new double[4];
        double[] byY = new double[4];
        for (int k = 0; k < 4; k++) {
            byX[k] = (byS[k] * yByT - byT[k] * yByS) / jacobian;
            byY[k] = (byT[k] * xByS - byS[k] * xByT) / jacobian;
        }
        add(jacobian / 4, new double[] {(1 - s) * (1 - t), s * (1 - t), s * t, (1 - s) * t}, byX, byY, at, tau);
    }

    /** Adds a point with the values and the derivatives of the shape functions there. */
    private void add(double weight, double[] values, double[] byX, double[] byY, Coefficients at, double tau) {
        for (int row = 0, entry = 0; row < values.length; row++) {
            double along = at.velocityX * byX[row] + at.velocityY * byY[row];
            double fluxX = at.xx * byX[row] + at.xy * byY[row];
            double fluxY = at.xy * byX[row] + at.yy * byY[row];
            for (int k = 0; k < values.length; k++, entry++) {
                double residual = at.velocityX * byX[k] + at.velocityY * byY[k] + at.reaction * values[k];
                galerkin[entry] += weight * (residual * values[row] + fluxX * byX[k] + fluxY * byY[k]);
                stabilization[entry] += weight * tau * residual * along;
            }
            loads[row] += weight * tau * along;
            double conductance = fluxX * byX[row] + fluxY * byY[row];
            scales[row] += weight * ((Math.abs(along) + conductance) / 2 + Math.abs(at.reaction) * values[row]);
        }
    }
}
