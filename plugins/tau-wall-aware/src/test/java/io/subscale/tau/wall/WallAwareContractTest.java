package io.subscale.tau.wall;

import io.subscale.api.tau.TauProvider;
import io.subscale.testkit.TauContract;

final class WallAwareContractTest extends TauContract {
    @Override
    protected TauProvider plugin() {
        return new WallAware();
    }
}
