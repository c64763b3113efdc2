package io.subscale.writer.png;

import io.subscale.api.result.ResultWriter;
import io.subscale.testkit.ResultWriterContract;

final class PngWriterContractTest extends ResultWriterContract {
    @Override
    protected ResultWriter plugin() {
        return new PngWriter();
    }
}
