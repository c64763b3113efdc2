package io.subscale.casefile;

import io.subscale.api.tau.TauProvider;
import io.subscale.testkit.TauContract;

final class TauFileContractTest extends TauContract {
    @Override
    protected TauProvider plugin() {
        return TauFile.read(Workbench.EXAMPLES.resolve("shakib.tau"));
    }
}
