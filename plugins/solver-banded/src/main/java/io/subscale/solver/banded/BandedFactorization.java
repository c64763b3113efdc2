package io.subscale.solver.banded;

import com.github.fommil.netlib.LAPACK;
import io.subscale.api.ComputationException;
import io.subscale.api.solver.Factorization;
import io.subscale.api.solver.SparsePattern;
import io.subscale.linalg.JavaLapack;
import org.netlib.util.intW;

/** The factors from {@code dgbtrf}. */
final class BandedFactorization implements Factorization {
    private final Band band;
    private final int size;
    private final double[] storage;
    private final int[] pivots;

    BandedFactorization(SparsePattern pattern, Band band, double[] values) {
        this.band = band;
        this.size = pattern.size();
        this.storage = new double[band.storedRows() * size];
        this.pivots = new int[size];
        double[] largestInColumn = new double[size];
        for (int row = 0; row < size; row++) {
            for (int entry = pattern.rowStart()[row]; entry < pattern.rowStart()[row + 1]; entry++) {
                int column = band.position(pattern.columns()[entry]);
                storage[indexOf(band.position(row), column)] = values[entry];
                largestInColumn[column] = Math.max(largestInColumn[column], Math.abs(values[entry]));
            }
        }
        JavaLapack.load();
        int half = band.halfWidth();
        LAPACK.getInstance().dgbtrf(size, size, half, half, storage, band.storedRows(), pivots, new intW(0));
        requireRegular(largestInColumn);
    }

    @Override
    public void solve(double[] b, double[] x) {
        double[] permuted = new double[size];
        for (int unknown = 0; unknown < size; unknown++) {
            permuted[band.position(unknown)] = b[unknown];
        }
        int half = band.halfWidth();
        LAPACK.getInstance()
                .dgbtrs(
                        "N",
                        size,
                        half,
                        half,
                        1,
                        storage,
                        band.storedRows(),
                        pivots,
                        permuted,
                        Math.max(1, size),
                        new intW(0));
        for (int unknown = 0; unknown < size; unknown++) {
            x[unknown] = permuted[band.position(unknown)];
        }
    }

    @Override
    public String blas() {
        return "netlib-java F2J";
    }

    private int indexOf(int row, int column) {
        return column * band.storedRows() + 2 * band.halfWidth() + row - column;
    }

    /** LAPACK reports only a pivot that is exactly zero, and rounding seldom leaves one. */
    private void requireRegular(double[] largestInColumn) {
        double noise = 8 * Math.ulp(1.0) * Math.sqrt(size);
        for (int column = 0; column < size; column++) {
            if (!(Math.abs(storage[indexOf(column, column)]) > noise * largestInColumn[column])) {
                throw new ComputationException(
                        "the matrix is singular to working precision",
                        "Check that a boundary value, a reaction or diffusion fixes the solution in every part of the domain.");
            }
        }
    }
}
