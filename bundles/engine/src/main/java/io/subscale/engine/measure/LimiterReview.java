package io.subscale.engine.measure;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.result.Balance;
import io.subscale.api.result.BoundaryFlux;
import io.subscale.api.result.LimiterEffect;
import io.subscale.engine.assembly.CellValues;
import io.subscale.engine.assembly.Span;
import io.subscale.engine.space.Space;
import io.subscale.engine.work.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Tells a limiter that has only taken wiggles out from one whose own diffusion has reshaped the solution. */
final class LimiterReview {
    /** Past this change of the solution, it matters whether the steps are too long. */
    private static final double NOTABLE = 0.05;

    /** Wiggles alone do not make up this share of the solution, nor the next of its amount. */
    private static final double RESHAPED = 0.4;

    private static final double DRAINED = 0.06;

    /** Nor does cutting them off take this share of its square, as smearing a narrow plume does. */
    private static final double FLATTENED = 0.15;

    /** A solution's wiggles are about so many times what shows of them as values of the wrong sign. */
    private static final double WIGGLES = 2;

    /** A flux may change by this share of itself, or by the next of the turnover. */
    private static final double OF_FLUX = 0.08;

    private static final double TRIFLE = 0.01;

    private LimiterReview() {}

    static Optional<String> ofSolution(Space space, State limited, LimiterEffect effect) {
        if (effect.relative() <= NOTABLE) {
            return Optional.empty();
        }
        double[] u = limited.values();
        double[] linear = limited.unlimited().orElseThrow().values();
        double[] volumes = limited.terms.volumesAfter();
        Tally amount = Tally.of(volumes, linear);
        double drained = Math.abs(limited.amount() - amount.sum()) / amount.gross();
        int worst = 0;
        for (int node = 0; node < u.length; node++) {
            worst = Math.abs(u[node] - linear[node]) > Math.abs(u[worst] - linear[worst]) ? node : worst;
        }
        String changed = "The limiter changed the solution by " + Math.round(100 * effect.relative()) + "%, most near "
                + Words.point(space.x()[worst], space.y()[worst]);
        double courant = limited.change.rate > 0 ? crossingRate(space, limited, linear) / limited.change.rate : 0;
        if (courant > 1.5) {
            return Optional.of(changed + ". The flow crosses about " + Math.round(courant)
                    + " cells in a step there, and at such Courant numbers the limiter smears. Shorten time.step to about "
                    + Words.number(
                            Double.parseDouble(String.format(Locale.ROOT, "%.1g", 1 / (courant * limited.change.rate))))
                    + ".");
        }
        return effect.relative() > RESHAPED + WIGGLES * outside(u, linear, volumes)
                        || drained > DRAINED
                        || flattened(u, linear, volumes) > FLATTENED
                ? Optional.of(
                        changed + ". That is more than wiggles: its own diffusion shapes the result, since the mesh"
                                + " does not resolve it. Refine the mesh there, and compare with limiter = \"none\".")
                : Optional.empty();
    }

    /** The share of the linear solution that has a sign which the limited one has nowhere. */
    private static double outside(double[] u, double[] linear, double[] volumes) {
        Span range = Span.of(u);
        double low = range.low() >= 0 ? 0 : Double.NEGATIVE_INFINITY;
        double high = range.high() <= 0 ? 0 : Double.POSITIVE_INFINITY;
        double beyond = 0;
        double whole = 0;
        for (int node = 0; node < u.length; node++) {
            beyond += volumes[node] * Math.pow(linear[node] - Math.max(low, Math.min(high, linear[node])), 2);
            whole += volumes[node] * linear[node] * linear[node];
        }
        return whole > 0 ? Math.sqrt(beyond / whole) : 0;
    }

    /** The share of its squared distance from the background that the linear solution, cut to the same range, has lost. */
    private static double flattened(double[] u, double[] linear, double[] volumes) {
        Span range = Span.of(u);
        double whole = Double.POSITIVE_INFINITY;
        double kept = 0;
        for (double background : new double[] {range.low(), range.high()}) {
            double before = 0;
            double after = 0;
            for (int node = 0; node < u.length; node++) {
                double cut = Math.max(range.low(), Math.min(range.high(), linear[node])) - background;
                before += volumes[node] * cut * cut;
                after += volumes[node] * (u[node] - background) * (u[node] - background);
            }
            kept = before < whole ? after : kept;
            whole = Math.min(whole, before);
        }
        return whole > 0 ? 1 - kept / whole : 0;
    }

    /** About the first flux that the limiter changed much, unless it is a trifle beside the others. */
    static Optional<String> ofFluxes(LimiterEffect effect, List<BoundaryFlux> fluxes, Balance balance) {
        for (int i = 0; i < fluxes.size(); i++) {
            double limited = fluxes.get(i).total();
            double change = effect.fluxes().get(i).total();
            double size = Math.max(Math.abs(limited), Math.abs(limited - change));
            if (Math.abs(change) > Math.max(OF_FLUX * size, TRIFLE * balance.turnover())) {
                return Optional.of(
                        "The limiter changed the flux through \""
                                + fluxes.get(i).group() + "\" from "
                                + Words.number(limited - change) + " to " + Words.number(limited)
                                + ", so the mesh does not resolve what sets it. Refine the mesh there and upstream, and compare with limiter = \"none\".");
            }
        }
        return Optional.empty();
    }

    /** The cells that the flow crosses in unit time, as a geometric mean weighted by the limiter's change. */
    private static double crossingRate(Space space, State limited, double[] linear) {
        Mesh mesh = space.mesh();
        CellValues cells = limited.terms.stabilization().values();
        double sum = 0;
        double weights = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            double through = 0;
            double change = 0;
            for (int k = 0; k < mesh.cornerCount(cell); k++) {
                int a = mesh.corner(cell, k);
                int b = mesh.sideEnd(cell, k);
                through += Math.abs(cells.velocityX(cell) * (mesh.y(b) - mesh.y(a))
                        - cells.velocityY(cell) * (mesh.x(b) - mesh.x(a)));
                change += Math.pow(limited.values()[a] - linear[a], 2);
            }
            double weight = through > 0
                    ? change * mesh.area(cell) * limited.terms.medium().capacity(cell)
                    : 0;
            // A triangle is as long as the two that make a square.
            double rate = through / mesh.area(cell) / (mesh.cornerCount(cell) == 3 ? 4 : 2);
            sum += weight > 0 ? weight * Math.log(rate) : 0;
            weights += weight;
        }
        return weights > 0 ? Math.exp(sum / weights) : 0;
    }
}
