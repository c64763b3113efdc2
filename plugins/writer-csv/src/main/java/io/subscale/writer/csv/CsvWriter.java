package io.subscale.writer.csv;

import io.subscale.api.result.Destination;
import io.subscale.api.result.ResultWriter;
import io.subscale.api.result.Solution;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.osgi.service.component.annotations.Component;

/** Writes {@code solution.csv}: a row {@code x,y,u} for each node, in digits that read back to the same doubles. */
@Component
public final class CsvWriter implements ResultWriter {
    private static final int BLOCK = 1 << 16;

    @Override
    public String name() {
        return "csv";
    }

    @Override
    public String description() {
        return "solution.csv: x, y and u at every node, to the last bit";
    }

    @Override
    public void write(Solution solution, Destination destination) throws IOException {
        destination.write("solution.csv", stream -> writeRows(solution.x(), solution.y(), solution.values(), stream));
    }

    private static void writeRows(double[] x, double[] y, double[] u, OutputStream stream) throws IOException {
        stream.write("x,y,u\n".getBytes(StandardCharsets.US_ASCII));
        DecimalText text = new DecimalText(BLOCK + 3 * (DecimalText.LONGEST + 1));
        for (int node = 0; node < u.length; node++) {
            text.append(x[node], ',');
            text.append(y[node], ',');
            text.append(u[node], '\n');
            if (text.length() >= BLOCK) {
                text.moveTo(stream);
            }
        }
        text.moveTo(stream);
    }
}
