package io.subscale.tables;

import io.subscale.api.tau.Cell;
import io.subscale.tau.spectral.mean.BubbleMean;
import java.io.PrintStream;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/** The error of the shipped tables on random cells, against a Galerkin solution of higher degree and a random walk. */
final class ErrorSurvey {
    private static final int DEGREE = 56;

    private ErrorSurvey() {}

    /** The largest and the root mean square of some relative errors. */
    record Spread(double largest, double typical) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%.3f%% / %.3f%%", 100 * largest, 100 * typical);
        }
    }

    static void print(PrintStream out) {
        out.println("| Cells | Pe 0.1 to 1e4: largest / rms | Pe 1e4 to 1e10: largest / rms |");
        out.println("|---|---|---|");
        for (RandomCells kind : RandomCells.values()) {
            Spread moderate =
                    kind.affine ? againstGalerkin(kind, 2000, DEGREE) : againstWalk(kind, 1000, 0.1, 1e4, 4e-3);
            Spread high = againstWalk(kind, 200, 1e4, 1e10, kind.isPapers() ? 1e-4 : 1e-3);
            out.println("| " + kind.description + " | " + moderate + " | " + high + " |");
        }
    }

    static Spread againstGalerkin(RandomCells kind, int count, int degree) {
        BubbleSolver solver = new BubbleSolver(degree);
        return survey(kind, count, 0.1, 1e4, cell -> solver.mean(Operator.of(cell)));
    }

    /** The result includes the walk's own noise, whose relative standard error is given. */
    static Spread againstWalk(RandomCells kind, int count, double lowestPeclet, double highestPeclet, double noise) {
        SplittableRandom seeds = new SplittableRandom(0);
        return survey(
                kind, count, lowestPeclet, highestPeclet, cell -> new RandomWalk(cell, seeds.nextLong()).mean(noise));
    }

    private static Spread survey(
            RandomCells kind, int count, double lowestPeclet, double highestPeclet, ToDoubleFunction<Cell> reference) {
        BubbleMean tabulated = BubbleMean.tabulated();
        SplittableRandom random = new SplittableRandom(1);
        double largest = 0;
        double squares = 0;
        for (int i = 0; i < count; i++) {
            Cell cell = kind.draw(random, lowestPeclet, highestPeclet);
            double error = tabulated.of(cell, 1) / reference.applyAsDouble(cell) - 1;
            largest = Math.max(largest, Math.abs(error));
            squares += error * error;
        }
        return new Spread(largest, Math.sqrt(squares / count));
    }
}
