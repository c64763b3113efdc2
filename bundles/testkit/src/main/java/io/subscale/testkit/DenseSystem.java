package io.subscale.testkit;

/** Solves the small systems of the contracts. */
final class DenseSystem {
    private DenseSystem() {}

    /** Gauss elimination on rows that end in the right-hand side. A positive definite matrix needs no pivoting. */
    static double[] solve(double[][] system) {
        int size = system.length;
        for (int k = 0; k < size; k++) {
            for (int i = k + 1; i < size; i++) {
                double factor = system[i][k] / system[k][k];
                for (int j = k; factor != 0 && j <= size; j++) {
                    system[i][j] -= factor * system[k][j];
                }
            }
        }
        double[] solution = new double[size];
        for (int i = size - 1; i >= 0; i--) {
            double rest = system[i][size];
            for (int j = i + 1; j < size; j++) {
                rest -= system[i][j] * solution[j];
            }
            solution[i] = rest / system[i][i];
        }
        return solution;
    }
}
