package io.subscale.writer.vtu;

import io.subscale.api.result.ResultWriter;
import io.subscale.testkit.ResultWriterContract;

final class VtuWriterContractTest extends ResultWriterContract {
    @Override
    protected ResultWriter plugin() {
        return new VtuWriter();
    }
}
