package io.subscale.tau.none;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.subscale.api.tau.MutableCell;
import io.subscale.api.tau.TauProvider;
import io.subscale.testkit.TauContract;
import java.util.Optional;
import org.junit.jupiter.api.Test;

final class GalerkinTest extends TauContract {
    @Override
    protected TauProvider plugin() {
        return new Galerkin();
    }

    @Test
    void isZeroEvenWithoutDiffusionAndNamesNoSize() {
        assertEquals(
                0, plugin().tau(new MutableCell().setTriangle(0, 0, 1, 0, 0, 1).setVelocity(1, 2)));
        assertEquals(Optional.empty(), plugin().defaultSize());
    }
}
