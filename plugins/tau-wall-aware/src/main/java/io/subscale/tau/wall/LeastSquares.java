package io.subscale.tau.wall;

import java.util.ArrayList;
import java.util.Arrays;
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

    private record Entry(int row, double slope) {}

    private final List<Balance> rows;
    private final List<List<Entry>> columns;
    private final double penalty;
    private final double[] floors;
    private final double[] ceilings;

    LeastSquares(List<Balance> balances, double penalty, double[] floors, double[] ceilings) {
        rows = alongTheWalls(balances, ceilings.length);
        columns = transpose(rows, ceilings.length);
        this.penalty = penalty;
        this.floors = floors;
        this.ceilings = ceilings;
    }

    private static List<List<Entry>> transpose(List<Balance> balances, int cells) {
        List<List<Entry>> columns = new ArrayList<>(cells);
        for (int cell = 0; cell < cells; cell++) {
            columns.add(new ArrayList<>(4));
        }
        for (int row = 0; row < balances.size(); row++) {
            Balance balance = balances.get(row);
            for (int k = 0; k < balance.cells().length; k++) {
                columns.get(balance.cells()[k]).add(new Entry(row, balance.slopes()[k]));
            }
        }
        return columns;
    }

    /** Breadth-first order keeps the envelope about as narrow as the band of cells. */
    private static List<Balance> alongTheWalls(List<Balance> balances, int cells) {
        List<List<Entry>> columns = transpose(balances, cells);
        List<Balance> ordered = new ArrayList<>(balances.size());
        boolean[] taken = new boolean[balances.size()];
        for (int seed = 0, next = 0; seed < taken.length; seed++) {
            if (!taken[seed]) {
                taken[seed] = true;
                ordered.add(balances.get(seed));
            }
            for (; next < ordered.size(); next++) {
                for (int cell : ordered.get(next).cells()) {
                    for (Entry entry : columns.get(cell)) {
                        if (!taken[entry.row()]) {
                            taken[entry.row()] = true;
                            ordered.add(balances.get(entry.row()));
                        }
                    }
                }
            }
        }
        return ordered;
    }

    double[] solve() {
        double[] y = new double[rows.size()];
        double[] x = new double[columns.size()];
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
            constant += direction[row] * (rows.get(row).residual() + penalty * y[row]);
            linear += penalty * direction[row] * direction[row];
        }
        double[] start = new double[columns.size()];
        double[] rate = new double[start.length];
        for (int cell = 0; cell < start.length; cell++) {
            start[cell] = unbounded(cell, y);
            rate[cell] = unbounded(cell, direction);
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
        return Math.max(floors[cell], Math.min(ceilings[cell], value));
    }

    private double unbounded(int cell, double[] y) {
        double sum = 0;
        for (Entry entry : columns.get(cell)) {
            sum += entry.slope() * y[entry.row()];
        }
        return sum;
    }

    private double[] changes(double[] y) {
        double[] x = new double[columns.size()];
        for (int cell = 0; cell < x.length; cell++) {
            x[cell] = bounded(cell, unbounded(cell, y));
        }
        return x;
    }

    private double[] gradient(double[] y, double[] x) {
        double[] gradient = new double[y.length];
        for (int row = 0; row < y.length; row++) {
            Balance balance = rows.get(row);
            gradient[row] = balance.residual() + penalty * y[row];
            for (int k = 0; k < balance.cells().length; k++) {
                gradient[row] += balance.slopes()[k] * x[balance.cells()[k]];
            }
        }
        return gradient;
    }

    private Envelope jacobian(double[] x) {
        int[] first = new int[rows.size()];
        Arrays.fill(first, Integer.MAX_VALUE);
        for (List<Entry> column : columns) {
            for (Entry entry : column) {
                first[entry.row()] = Math.min(first[entry.row()], column.get(0).row());
            }
        }
        Envelope matrix = new Envelope(first, penalty);
        for (int cell = 0; cell < x.length; cell++) {
            List<Entry> column = columns.get(cell);
            for (int i = 0; i < column.size() && isFree(cell, x); i++) {
                for (int j = 0; j <= i; j++) {
                    matrix.add(
                            column.get(i).row(),
                            column.get(j).row(),
                            column.get(i).slope() * column.get(j).slope());
                }
            }
        }
        return matrix;
    }
}
