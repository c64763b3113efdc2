package @package@;

import io.subscale.api.tau.Cell;
import io.subscale.api.tau.TauProvider;
import org.osgi.service.component.annotations.Component;

/** Blends the rates of advection and diffusion: {@code ((2 |a| / h)^2 + (12 mu / h^2)^2)^(-1/2)}. */
@Component
public final class @Class@ implements TauProvider {
    @Override
    public String name() {
        return "@name@";
    }

    @Override
    public String description() {
        return "A blend with both limits of the 1D optimum";
    }

    @Override
    public double tau(Cell cell) {
        double h = cell.size();
        double rate = Math.hypot(2 * cell.speed() / h, 12 * cell.diffusion() / (h * h));
        return rate == 0 ? 0 : cell.withReaction(1 / rate);
    }
}
