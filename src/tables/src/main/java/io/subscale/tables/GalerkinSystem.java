package io.subscale.tables;

import io.subscale.tables.BubbleBasis.Mode;
import io.subscale.tables.BubbleBasis.Product;
import java.util.Arrays;
import java.util.List;

/** The Galerkin equations for the bubble in a {@link BubbleBasis}, for any operator. It belongs to one thread. */
final class GalerkinSystem {
    /** The matrix is linear in the three entries of the tensor and the two of the velocity and {@link #slant}. */
    private static final int PARTS = 6;

    private final List<Mode> modes;
    private final double area;
    private final double[] load;

    /** Row i is zero outside the columns from {@code start[i]} up to {@code end[i]}; so is column i. */
    private final int[] start;

    private final int[] end;
    private final double[][][] parts;
    private final double[][] matrix;

    /** The integrals of a solution over the cell and along the sides x = 0 and y = 0, each over the cell's area. */
    record Integrals(double mean, double onSideX, double onSideY) {}

    GalerkinSystem(Space space) {
        BubbleBasis basis = new BubbleBasis(space);
        modes = basis.modes();
        Product one = basis.one();
        int size = modes.size();
        area = space.triangle() ? 0.5 : 1;
        load = modes.stream()
                .mapToDouble(mode -> mode.value().integralWith(one))
                .toArray();
        start = modes.stream()
                .mapToInt(mode -> countBelow(modes, mode.k() - BubbleBasis.REACH))
                .toArray();
        end = modes.stream()
                .mapToInt(mode -> countBelow(modes, mode.k() + BubbleBasis.REACH + 1))
                .toArray();
        parts = new double[size][][];
        Arrays.setAll(parts, i -> row(modes.get(i), modes.subList(start[i], end[i])));
        // Whole rows, of which only the band is touched: a loop is vectorized only if both rows have the same index.
        matrix = new double[size][size];
    }

    private static int countBelow(List<Mode> modes, int k) {
        return (int) modes.stream().filter(mode -> mode.k() < k).count();
    }

    private static double[][] row(Mode test, List<Mode> trials) {
        double[][] row = new double[PARTS][trials.size()];
        for (int j = 0; j < trials.size(); j++) {
            Mode trial = trials.get(j);
            row[0][j] = test.byX().integralWith(trial.byX());
            row[1][j] = integral(test.byX(), trial.byY()) + integral(trial.byX(), test.byY());
            for (Product term : test.byY()) {
                row[2][j] += integral(term, trial.byY());
            }
            row[3][j] = test.value().integralWith(trial.byX());
            row[4][j] = integral(test.value(), trial.byY());
            row[5][j] = test.alongSideY(trial);
        }
        return row;
    }

    private static double integral(Product factor, List<Product> terms) {
        double sum = 0;
        for (Product term : terms) {
            sum += factor.integralWith(term);
        }
        return sum;
    }

    /** Solves with a source of one, and a condition of Neumann's kind on the open sides. */
    Integrals solve(Operator operator) {
        assemble(operator);
        double[] solution = load.clone();
        eliminate(solution);
        double integral = 0;
        double onSideX = 0;
        double onSideY = 0;
        for (int i = load.length - 1; i >= 0; i--) {
            for (int j = i + 1; j < end[i]; j++) {
                solution[i] -= matrix[i][j] * solution[j];
            }
            solution[i] /= matrix[i][i];
            integral += load[i] * solution[i];
            onSideX += modes.get(i).onSideX() * solution[i];
            onSideY += modes.get(i).onSideY() * solution[i];
        }
        return new Integrals(integral / area, onSideX / area, onSideY / area);
    }

    /**
     * Turns the derivative that vanishes on the open side of a triangle from the conormal to the direction of the flow.
     * A layer along the next side then runs out through the open one undisturbed.
     */
    private static double slant(Operator operator) {
        return operator.triangle() && operator.velocityY() != 0
                ? operator.xy() - operator.yy() * operator.velocityX() / operator.velocityY()
                : 0;
    }

    private void assemble(Operator operator) {
        double slant = slant(operator);
        for (int i = 0; i < load.length; i++) {
            double[][] row = parts[i];
            for (int j = 0; j < row[0].length; j++) {
                matrix[i][start[i] + j] = operator.xx() * row[0][j]
                        + operator.xy() * row[1][j]
                        + operator.yy() * row[2][j]
                        + operator.velocityX() * row[3][j]
                        + operator.velocityY() * row[4][j]
                        + slant * row[5][j];
            }
        }
    }

    /** The symmetric part is positive definite, so no pivot vanishes. */
    private void eliminate(double[] right) {
        for (int pivot = 0; pivot < right.length; pivot++) {
            for (int i = pivot + 1; i < end[pivot]; i++) {
                double factor = matrix[i][pivot] / matrix[pivot][pivot];
                subtract(matrix[i], factor, matrix[pivot], pivot + 1, end[pivot]);
                right[i] -= factor * right[pivot];
            }
        }
    }

    private static void subtract(double[] row, double factor, double[] pivotRow, int from, int to) {
        for (int j = from; j < to; j++) {
            row[j] -= factor * pivotRow[j];
        }
    }
}
