package io.subscale.limiter.afc;

import io.subscale.api.limiter.Limiter;
import io.subscale.testkit.LimiterContract;

final class AfcContractTest extends LimiterContract {
    @Override
    protected Limiter plugin() {
        return new Afc();
    }
}
