package io.subscale.tables;

import io.subscale.tables.GalerkinSystem.Integrals;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The mean of the bubble on a triangle or a parallelogram at any Péclet number, by a polynomial Galerkin method. It
 * belongs to one thread.
 *
 * <p>Degree p resolves an outflow layer down to a thickness of about 5 / p^2, and a thinner one would spoil the whole
 * solution. So there the side is left open, and what the layer takes from the mean is subtracted afterwards: its
 * thickness times the integral of the solution along the side.
 */
final class BubbleSolver {
    private static final double RESOLVED = 5;
    private static final double GRAZED = 2.5;
    private static final int HIGHEST_DEGREE = 72;
    private static final int LOWEST_DEGREE = 12;
    private static final int DEGREE_STEP = 4;

    private final int outflowDegree;
    private final Map<Space, GalerkinSystem> systems = new HashMap<>();

    /** A solver that goes up to a degree for an outflow layer, before it opens the side. */
    BubbleSolver(int outflowDegree) {
        this.outflowDegree = outflowDegree;
    }

    double mean(Operator given) {
        Operator operator = given.leavingAtZero();
        double[] diffusions = operator.diffusions();
        double[] speeds = operator.speeds();
        double roughRate =
                Arrays.stream(speeds).sum() * 2 + Arrays.stream(diffusions).sum() * 15;
        int degree = degree(diffusions, speeds, roughRate);
        Space space = new Space(
                operator.triangle(),
                degree,
                !operator.triangle() && isUnresolved(diffusions[0], speeds[0], roughRate, degree),
                isUnresolved(diffusions[1], speeds[1], roughRate, degree));
        Integrals solution = systems.computeIfAbsent(space, GalerkinSystem::new).solve(operator);
        double rate = 1 / solution.mean();
        return solution.mean()
                - thickness(diffusions[0], speeds[0], rate) * solution.onSideX()
                - thickness(diffusions[1], speeds[1], rate) * solution.onSideY();
    }

    private int degree(double[] diffusions, double[] speeds, double rate) {
        double thinnest = 1;
        double shallowest = 1;
        for (int i = 0; i < speeds.length; i++) {
            thinnest = Math.min(thinnest, thickness(diffusions[i], speeds[i], rate));
            shallowest = Math.min(shallowest, Math.max(speeds[i] / rate, Math.sqrt(diffusions[i] / rate)));
        }
        int forOutflow = Math.min(outflowDegree, LOWEST_DEGREE + roundedDown(Math.sqrt(RESOLVED / thinnest)));
        // A side that the flow only grazes stays closed, so its layer has to be resolved.
        return Math.max(forOutflow, roundedDown(Math.sqrt(GRAZED / shallowest)));
    }

    /** Few degrees occur, so that few systems are kept. */
    private static int roundedDown(double degree) {
        return DEGREE_STEP * (int) (Math.min(degree, HIGHEST_DEGREE) / DEGREE_STEP);
    }

    /** Where the flow only grazes the side, an unresolved layer does no harm beyond its own thickness. */
    private static boolean isUnresolved(double diffusion, double speed, double rate, int degree) {
        return diffusion * degree * degree < RESOLVED * speed && diffusion * rate < speed * speed;
    }

    /** That of the solution {@code exp(-x / thickness)} of {@code rate u - speed u' - diffusion u'' = 0}. */
    private static double thickness(double diffusion, double speed, double rate) {
        return diffusion == 0 ? 0 : 2 * diffusion / (speed + Math.sqrt(speed * speed + 4 * diffusion * rate));
    }
}
