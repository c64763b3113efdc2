package io.subscale.tau.wall;

import java.util.List;

/**
 * Finds the x that minimizes the sum of the squared balances plus {@code penalty |x|^2}, with each entry between a floor,
 * which is negative, and a ceiling, which is not.
 *
 * <p>With S the slopes and r the residuals, x is {@code S'y} held within its bounds, where y solves {@code r + S x + penalty y = 0}.
 * That equation is piecewise linear and the gradient of a convex function, so Newton's method with a line search ends
 * at its only root, whatever the numbering.
 */
final class LeastSquares {
    private static final int MOST_STEPS = 200;
    private static final int MOST_BISECTIONS = 60;

    /** The ratio to which the ends of the interval of a line search are brought. */
    private static final double PRECISION = 1 - 1e-6;

    private final Slopes slopes;

    /** Where the envelope of each row of the Jacobian starts. */
    private final int[] first;

    private final double penalty;
    private final double[] floors;
    private final double[] ceilings;

    LeastSquares(List<Balance> balances, double penalty, double[] floors, double[] ceilings) {
        slopes = new Slopes(balances.toArray(new Balance[0]), ceilings.length).alongTheWalls();
        first = new int[balances.size()];
        for (int row = 0; row < first.length; row++) {
            first[row] = slopes.firstNeighbour(row);
        }
        this.penalty = penalty;
        this.floors = floors;
        this.ceilings = ceilings;
    }

    double[] solve() {
        double[] y = new double[first.length];
        double[] x = new double[floors.length];
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] direction = gradient(y, x);
            jacobian(x).solve(direction);
            double[] full = changes(moved(y, direction, 1));
            if (touchSameBounds(x, full)) {
                return full;
            }
            y = moved(y, direction, search(y, direction));
            x = changes(y);
        }
        return x;
    }

    /** The length of step, up to 1, at which the convex function stops falling. */
    private double search(double[] y, double[] direction) {
        double constant = 0;
        double linear = 0;
        for (int row = 0; row < y.length; row++) {
            constant += direction[row] * (slopes.rows[row].residual() + penalty * y[row]);
            linear += penalty * direction[row] * direction[row];
        }
        double[] start = new double[floors.length];
        double[] rate = new double[start.length];
        for (int cell = 0; cell < start.length; cell++) {
            start[cell] = slopes.columnTimes(cell, y);
            rate[cell] = slopes.columnTimes(cell, direction);
        }
        double falling = 0;
        double rising = 1;
        for (int bisection = 0; bisection < MOST_BISECTIONS && falling < PRECISION * rising; bisection++) {
            double length = (falling + rising) / 2;
            double descent = constant - linear * length;
            for (int cell = 0; cell < start.length; cell++) {
                descent += rate[cell] * bounded(cell, start[cell] - length * rate[cell]);
            }
            falling = descent > 0 ? length : falling;
            rising = descent > 0 ? rising : length;
        }
        // Just past the minimum, a cell that has come off its bound is seen to be free.
        return rising;
    }

    private static double[] moved(double[] y, double[] direction, double length) {
        double[] moved = new double[y.length];
        for (int row = 0; row < y.length; row++) {
            moved[row] = y[row] - length * direction[row];
        }
        return moved;
    }

    private boolean touchSameBounds(double[] x, double[] other) {
        for (int cell = 0; cell < x.length; cell++) {
            if (x[cell] != other[cell] && !(isFree(cell, x) && isFree(cell, other))) {
                return false;
            }
        }
        return true;
    }

    private boolean isFree(int cell, double[] x) {
        return x[cell] > floors[cell] && x[cell] < ceilings[cell];
    }

    private double bounded(int cell, double value) {
        return value < floors[cell] ? floors[cell] : value > ceilings[cell] ? ceilings[cell] : value;
    }

    private double[] changes(double[] y) {
        double[] x = new double[floors.length];
        for (int cell = 0; cell < x.length; cell++) {
            x[cell] = bounded(cell, slopes.columnTimes(cell, y));
        }
        return x;
    }

    private double[] gradient(double[] y, double[] x) {
        double[] gradient = new double[y.length];
        for (int row = 0; row < y.length; row++) {
            gradient[row] = slopes.rows[row].residual() + penalty * y[row] + slopes.rowTimes(row, x);
        }
        return gradient;
    }

    private Envelope jacobian(double[] x) {
        Envelope matrix = new Envelope(first, penalty);
        for (int cell = 0; cell < x.length; cell++) {
            if (isFree(cell, x)) {
                matrix.addSquare(slopes.rowOf, slopes.slopeOf, slopes.starts[cell], slopes.starts[cell + 1]);
            }
        }
        return matrix;
    }
}
