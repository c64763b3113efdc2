package io.subscale.tables;

import io.subscale.tau.spectral.mean.Axes;
import io.subscale.tau.spectral.mean.BubbleMean;
import io.subscale.tau.spectral.mean.QuadrilateralMean;
import io.subscale.tau.spectral.mean.RatioTable;
import io.subscale.tau.spectral.mean.TriangleMean;
import java.util.function.DoubleUnaryOperator;

/** The cells that one table covers: its grid, and the operator that stands at each point of it. */
enum Family {
    TRIANGLE("triangle.bin", 8, 10, 3 * 24, 60) {
        @Override
        BubbleMean mean(RatioTable ratios) {
            return new TriangleMean(ratios);
        }

        @Override
        Operator operator(double aspect, double skew, double direction, double regime) {
            double longest = 1 + aspect * invert(excess -> Axes.triangleSkew(excess, 1), skew);
            double share = invert(Axes::regime, regime);
            double perimeter = longest + 1 + aspect;
            double diffusion = share / (TriangleMean.DIFFUSIVE * perimeter * perimeter);
            double flux = (1 - share) / TriangleMean.ADVECTIVE;
            int sector = Math.min(2, (int) (3 * direction));
            double passed = invert(Axes::direction, 3 * direction - sector);
            double[] fluxes = new double[3];
            fluxes[sector] = flux;
            fluxes[(sector + 2) % 3] = -flux * (1 - passed);
            fluxes[(sector + 1) % 3] = -flux * passed;
            // x and y are the barycentric coordinates that vanish on the middle and the shortest side.
            return new Operator(
                    true,
                    diffusion,
                    diffusion * (longest * longest - 1 - aspect * aspect) / 2,
                    diffusion * aspect * aspect,
                    fluxes[1],
                    fluxes[2]);
        }
    },

    PARALLELOGRAM("parallelogram.bin", 12, 12, 32, 60) {
        @Override
        BubbleMean mean(RatioTable ratios) {
            return new QuadrilateralMean(ratios);
        }

        @Override
        Operator operator(double aspect, double skew, double direction, double regime) {
            double share = invert(Axes::regime, regime);
            double diffusion = share / (QuadrilateralMean.DIFFUSIVE * (1 + aspect) * (1 + aspect));
            double flux = (1 - share) / QuadrilateralMean.ADVECTIVE;
            double passed = invert(Axes::direction, direction);
            return new Operator(
                    false,
                    diffusion,
                    diffusion * aspect * (2 * skew - 1),
                    diffusion * aspect * aspect,
                    flux * (1 - passed),
                    flux * passed);
        }
    };

    private static final int BISECTIONS = 60;

    final String fileName;

    // The number of intervals on each axis. That of the skew is even, to put a node at 1/2.
    final int aspects;
    final int skews;
    final int directions;
    final int regimes;

    Family(String fileName, int aspects, int skews, int directions, int regimes) {
        this.fileName = fileName;
        this.aspects = aspects;
        this.skews = skews;
        this.directions = directions;
        this.regimes = regimes;
    }

    /** The plugin's formula for these cells, with a table. */
    abstract BubbleMean mean(RatioTable ratios);

    /** The operator that the plugin looks up at these coordinates. */
    abstract Operator operator(double aspect, double skew, double direction, double regime);

    private static double invert(DoubleUnaryOperator axis, double coordinate) {
        if (coordinate == 0 || coordinate == 1) {
            return coordinate;
        }
        double below = 0;
        for (int i = 1; i <= BISECTIONS; i++) {
            double trial = below + Math.scalb(1.0, -i);
            below = axis.applyAsDouble(trial) <= coordinate ? trial : below;
        }
        return below;
    }
}
