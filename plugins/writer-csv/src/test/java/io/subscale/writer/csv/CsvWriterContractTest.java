package io.subscale.writer.csv;

import io.subscale.api.result.ResultWriter;
import io.subscale.testkit.ResultWriterContract;

final class CsvWriterContractTest extends ResultWriterContract {
    @Override
    protected ResultWriter plugin() {
        return new CsvWriter();
    }
}
