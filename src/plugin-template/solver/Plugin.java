package @package@;

import io.subscale.api.ComputationException;
import io.subscale.api.solver.Analysis;
import io.subscale.api.solver.Factorization;
import io.subscale.api.solver.LinearSolver;
import io.subscale.api.solver.SolverContext;
import io.subscale.api.solver.SparsePattern;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Banded LU with partial pivoting. Its work grows like the square of the unknowns, so it is for small meshes. */
@Component
public final class @Class@ implements LinearSolver {
    @Override
    public String name() {
        return "@name@";
    }

    @Override
    public String description() {
        return "Banded LU, for small meshes";
    }

    /** Once for each pattern: numbers the unknowns from left to right, which keeps the band narrow. */
    @Override
    public Analysis analyze(SparsePattern pattern, SolverContext context) {
        int[] order = IntStream.range(0, pattern.size())
                .boxed()
                .sorted(Comparator.comparingDouble(unknown -> pattern.x()[unknown]))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] rank = new int[order.length];
        for (int k = 0; k < order.length; k++) {
            rank[order[k]] = k;
        }
        int width = width(pattern, rank);
        return values -> new Band(pattern, values, rank, width);
    }

    /** The pattern is symmetric, so the band is as wide below the diagonal as above. */
    private static int width(SparsePattern pattern, int[] rank) {
        int width = 0;
        for (int row = 0; row < rank.length; row++) {
            for (int entry = pattern.rowStart()[row]; entry < pattern.rowStart()[row + 1]; entry++) {
                width = Math.max(width, rank[pattern.columns()[entry]] - rank[row]);
            }
        }
        return width;
    }

    private static final class Band implements Factorization {
        private final int[] rank;
        private final int width;
        private final int[] pivots;

        /** Entry (i, j) is at {@code [i][j - i + width]}. Row swaps can double the width above the diagonal. */
        private final double[][] band;

        /** Once for each matrix: factors it. */
        Band(SparsePattern pattern, double[] values, int[] rank, int width) {
            this.rank = rank;
            this.width = width;
            pivots = new int[rank.length];
            band = new double[rank.length][3 * width + 1];
            for (int row = 0; row < rank.length; row++) {
                int i = rank[row];
                for (int entry = pattern.rowStart()[row]; entry < pattern.rowStart()[row + 1]; entry++) {
                    band[i][rank[pattern.columns()[entry]] - i + width] = values[entry];
                }
            }
            for (int k = 0; k < rank.length; k++) {
                pivot(k);
                eliminate(k);
            }
        }

        private void pivot(int k) {
            int best = k;
            for (int i = k + 1; i < end(k, width); i++) {
                if (Math.abs(at(i, k)) > Math.abs(at(best, k))) {
                    best = i;
                }
            }
            if (at(best, k) == 0) {
                throw new ComputationException("the matrix is singular", "Check the boundary conditions.");
            }
            double[] row = Arrays.copyOfRange(band[best], k - best + width, k - best + 3 * width + 1);
            System.arraycopy(band[k], width, band[best], k - best + width, row.length);
            System.arraycopy(row, 0, band[k], width, row.length);
            pivots[k] = best;
        }

        private void eliminate(int k) {
            for (int i = k + 1; i < end(k, width); i++) {
                double factor = at(i, k) / at(k, k);
                band[i][k - i + width] = factor;
                for (int j = k + 1; factor != 0 && j < end(k, 2 * width); j++) {
                    band[i][j - i + width] -= factor * at(k, j);
                }
            }
        }

        /** Once for each right-hand side: substitutes forwards and backwards. */
        @Override
        public void solve(double[] b, double[] x) {
            double[] y = new double[b.length];
            for (int row = 0; row < b.length; row++) {
                y[rank[row]] = b[row];
            }
            for (int k = 0; k < y.length; k++) {
                double value = y[pivots[k]];
                y[pivots[k]] = y[k];
                y[k] = value;
                for (int i = k + 1; i < end(k, width); i++) {
                    y[i] -= at(i, k) * value;
                }
            }
            for (int k = y.length - 1; k >= 0; k--) {
                for (int j = k + 1; j < end(k, 2 * width); j++) {
                    y[k] -= at(k, j) * y[j];
                }
                y[k] /= at(k, k);
            }
            Arrays.setAll(x, row -> y[rank[row]]);
        }

        private double at(int i, int j) {
            return band[i][j - i + width];
        }

        private int end(int k, int reach) {
            return Math.min(band.length, k + reach + 1);
        }
    }
}
