package io.subscale.tau.spectral;

import io.subscale.api.tau.TauProvider;
import io.subscale.testkit.TauContract;

final class SpectralContractTest extends TauContract {
    @Override
    protected TauProvider plugin() {
        return new Spectral();
    }
}
