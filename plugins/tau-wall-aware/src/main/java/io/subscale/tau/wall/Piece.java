package io.subscale.tau.wall;

import io.subscale.api.tau.Cell;

/** A cell of the band with its linear or bilinear element, for the coefficients at its centroid. */
final class Piece {
    private static final double[] GAUSS = {0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)};
    private static final double[] TRIANGLE_BY_S = {-1, 1, 0};
    private static final double[] TRIANGLE_BY_T = {-1, 0, 1};

    /**
     * A corner's row of the element's matrix.
     *
     * @param galerkin the entries without stabilization
     * @param stabilization what the starting tau adds to them
     * @param scale the size of its terms: the flow past the corner, its conductance and its decay
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Row(double[] galerkin, double[] stabilization, double scale) {}

    /** The shape functions and their derivatives by the reference coordinates at a quadrature point. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Shapes(double weight, double[] values, double[] byS, double[] byT) {}

    private final int number;
    private final Cell cell;
    private final double tau;

    Piece(int number, Cell cell, double tau) {
        this.number = number;
        this.cell = cell;
        this.tau = tau;
    }

    /** Its number in the band. */
    int number() {
        return number;
    }

    Cell cell() {
        return cell;
    }

    /** The value from which the fit starts. */
    double tau() {
        return tau;
    }

    Row row(int corner) {
        int corners = cell.cornerCount();
        double[] galerkin = new double[corners];
        double[] stabilization = new double[corners];
        double[] byX = new double[corners];
        double[] byY = new double[corners];
        double scale = 0;
        for (int point = 0; point < corners; point++) {
            Shapes shapes = corners == 3 ? triangle(point) : quadrilateral(GAUSS[point % 2], GAUSS[point / 2]);
            double weight = shapes.weight() * gradients(shapes, byX, byY);
            double test = shapes.values()[corner];
            double along = cell.velocityX() * byX[corner] + cell.velocityY() * byY[corner];
            double fluxX = cell.diffusionXX() * byX[corner] + cell.diffusionXY() * byY[corner];
            double fluxY = cell.diffusionXY() * byX[corner] + cell.diffusionYY() * byY[corner];
            for (int k = 0; k < corners; k++) {
                double residual =
                        cell.velocityX() * byX[k] + cell.velocityY() * byY[k] + cell.reaction() * shapes.values()[k];
                galerkin[k] += weight * (residual * test + fluxX * byX[k] + fluxY * byY[k]);
                stabilization[k] += weight * tau * residual * along;
            }
            double conductance = fluxX * byX[corner] + fluxY * byY[corner];
            scale += weight * ((Math.abs(along) + conductance) / 2 + Math.abs(cell.reaction()) * test);
        }
        return new Row(galerkin, stabilization, scale);
    }

    private static Shapes triangle(int point) {
        double[] values = {1 / 6.0, 1 / 6.0, 1 / 6.0};
        values[point] = 2 / 3.0;
        return new Shapes(1 / 6.0, values, TRIANGLE_BY_S, TRIANGLE_BY_T);
    }

    private static Shapes quadrilateral(double s, double t) {
        return new Shapes(
                0.25,
                new double[] {(1 - s) * (1 - t), s * (1 - t), s * t, (1 - s) * t},
                new double[] {t - 1, 1 - t, t, -t},
                new double[] {s - 1, -s, s, 1 - s});
    }

    /** Fills in the gradients of the shape functions, and returns the Jacobian. */
    private double gradients(Shapes shapes, double[] byX, double[] byY) {
        double xByS = 0;
        double xByT = 0;
        double yByS = 0;
        double yByT = 0;
        for (int k = 1; k < byX.length; k++) {
            xByS += shapes.byS()[k] * (cell.x(k) - cell.x(0));
            xByT += shapes.byT()[k] * (cell.x(k) - cell.x(0));
            yByS += shapes.byS()[k] * (cell.y(k) - cell.y(0));
            yByT += shapes.byT()[k] * (cell.y(k) - cell.y(0));
        }
        double jacobian = xByS * yByT - xByT * yByS;
        for (int k = 0; k < byX.length; k++) {
            byX[k] = (shapes.byS()[k] * yByT - shapes.byT()[k] * yByS) / jacobian;
            byY[k] = (shapes.byT()[k] * xByS - shapes.byS()[k] * xByT) / jacobian;
        }
        return Math.abs(jacobian);
    }
}
