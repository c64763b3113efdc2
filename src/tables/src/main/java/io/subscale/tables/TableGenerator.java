package io.subscale.tables;

import io.subscale.tau.spectral.mean.BubbleMean;
import io.subscale.tau.spectral.mean.RatioTable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Fills a table with the ratio of the bubble's mean to the plugin's closed-form estimate of it. */
final class TableGenerator {
    /** For the right isosceles triangle and the square, which are held to a tenth of the error of other cells. */
    private static final int FINE_DEGREE = 40;

    private static final int DEGREE = 20;

    /**
     * In the first twentieth of the regimes, above a Péclet number of about 10^5, the ratio is within 0.2% of its limit, one.
     * It goes there like Pe^-1/2, the square of the coordinate, which is more accurate than a solution would be.
     */
    private static final int ASYMPTOTIC_PART = 20;

    private final Family family;
    private final BubbleMean estimate;
    private final BubbleSolver fine = new BubbleSolver(FINE_DEGREE);
    private final BubbleSolver ordinary = new BubbleSolver(DEGREE);

    /**
     * Nodes that stand for the same problem, mirrored or renumbered, get the same bits. That is what makes the
     * interpolated mean continuous where two sides trade places, and independent of the order of the corners.
     */
    private final Map<Problem, Double> solved = new HashMap<>();

    TableGenerator(Family family) {
        this.family = family;
        estimate = family.mean(RatioTable.ones());
    }

    RatioTable generate() {
        int nodes = (family.aspects + 1) * (family.skews + 1) * (family.directions + 1) * (family.regimes + 1);
        double[] ratios = IntStream.range(0, nodes).mapToDouble(this::ratio).toArray();
        return RatioTable.of(family.aspects, family.skews, family.directions, family.regimes, ratios);
    }

    /** The value at a node, counted in the order of the file. */
    double ratio(int node) {
        int regime = node % (family.regimes + 1);
        int line = node / (family.regimes + 1);
        int direction = line % (family.directions + 1);
        int shape = line / (family.directions + 1);
        int skew = shape % (family.skews + 1);
        int aspect = shape / (family.skews + 1);
        int firstSolved = family.regimes / ASYMPTOTIC_PART;
        if (regime < firstSolved) {
            double part = (double) regime / firstSolved;
            return 1 + part * part * (ratio(node - regime + firstSolved) - 1);
        }
        Operator operator = family.operator(
                (double) aspect / family.aspects,
                (double) skew / family.skews,
                (double) direction / family.directions,
                (double) regime / family.regimes);
        BubbleSolver solver = aspect == family.aspects && 2 * skew == family.skews ? fine : ordinary;
        return solved.computeIfAbsent(
                Problem.of(operator), problem -> solver.mean(operator) / estimate.of(operator.toCell(), 1));
    }

    /** An operator whose rate of escape is one, without the numbering of its sides, to a precision above rounding. */
    private record Problem(List<Side> sides, long coupling) {
        static Problem of(Operator operator) {
            double[] diffusions = operator.diffusions();
            double[] speeds = operator.speeds();
            List<Side> sides = IntStream.range(0, speeds.length)
                    .mapToObj(i -> new Side(round(diffusions[i]), round(speeds[i])))
                    .sorted(Comparator.comparingLong(Side::diffusion).thenComparingLong(Side::speed))
                    .toList();
            // A triangle's sides fix its angles. A parallelogram with the flow along a side equals its mirror image.
            boolean aligned = sides.stream().anyMatch(side -> side.speed == 0);
            return new Problem(
                    sides, operator.triangle() ? 0 : round(aligned ? Math.abs(operator.xy()) : operator.xy()));
        }

        /** The factor is irrational so that simple fractions do not fall on a tie. */
        private static long round(double value) {
            return Math.round(value * Math.PI * 1e10);
        }
    }

    private record Side(long diffusion, long speed) {}
}
