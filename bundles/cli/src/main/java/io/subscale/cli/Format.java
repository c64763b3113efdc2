package io.subscale.cli;

import io.subscale.api.Options;
import io.subscale.api.result.Destination;
import io.subscale.api.result.ResultWriter;
import io.subscale.api.result.Solution;
import io.subscale.cli.output.OutputFolder;
import io.subscale.engine.plugin.Installed;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** A writer at work on one case, and the destination that it sees. */
record Format(Installed<ResultWriter> writer, Options options, OutputFolder folder, String title, String caseText)
        implements Destination {
    private interface Writing {
        void run() throws IOException;
    }

    @Override
    public void write(String name, Content content) {
        folder.write(name, content);
    }

    void writeResult(Solution solution) {
        call(() -> writer.plugin().write(solution, this));
    }

    void writeFrame(Solution frame, List<Double> times) {
        call(() -> writer.plugin().writeFrame(frame, times, this));
    }

    private void call(Writing writing) {
        writer.call(() -> {
            try {
                writing.run();
                return true;
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }
}
