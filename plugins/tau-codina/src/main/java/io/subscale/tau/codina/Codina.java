package io.subscale.tau.codina;

import io.subscale.api.tau.Cell;
import io.subscale.api.tau.TauProvider;
import org.osgi.service.component.annotations.Component;

/**
 * Codina's coefficient from the Fourier analysis of orthogonal sub-scales:
 * {@code ((4 mu / h^2)^2 + (2 |a| / h)^2)^(-1/2)}.
 */
@Component
public final class Codina implements TauProvider {
    @Override
    public String name() {
        return "codina";
    }

    @Override
    public String description() {
        return "Codina's blend of the diffusive and advective time scales";
    }

    @Override
    public double tau(Cell cell) {
        double h = cell.size();
        double diffusive = 4 * cell.diffusion() / (h * h);
        double advective = 2 * cell.speed() / h;
        double faster = Math.max(diffusive, advective);
        if (faster == 0) {
            return 0;
        }
        // The ratio is squared, not the rates, whose squares can leave the range of doubles.
        double ratio = Math.min(diffusive, advective) / faster;
        return cell.withReaction(1 / (faster * Math.sqrt(1 + ratio * ratio)));
    }
}
