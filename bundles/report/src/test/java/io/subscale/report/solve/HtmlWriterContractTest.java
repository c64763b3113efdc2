package io.subscale.report.solve;

import io.subscale.api.result.ResultWriter;
import io.subscale.testkit.ResultWriterContract;

final class HtmlWriterContractTest extends ResultWriterContract {
    @Override
    protected ResultWriter plugin() {
        return new HtmlWriter();
    }
}
