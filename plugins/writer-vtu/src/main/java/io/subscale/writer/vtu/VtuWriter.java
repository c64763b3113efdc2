package io.subscale.writer.vtu;

import io.subscale.api.result.Destination;
import io.subscale.api.result.ResultWriter;
import io.subscale.api.result.Solution;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Writes {@code solution.vtu}, and for an unsteady run a file per frame, which {@code solution.pvd} lists. */
@Component
public final class VtuWriter implements ResultWriter {
    private static final int FRAME_DIGITS = 5;

    @Override
    public String name() {
        return "vtu";
    }

    @Override
    public String description() {
        return "solution.vtu for ParaView: u, tau, Péclet number and velocity; solution.pvd over time";
    }

    @Override
    public void write(Solution solution, Destination destination) throws IOException {
        destination.write("solution.vtu", new UnstructuredGrid(solution));
    }

    @Override
    public void writeFrame(Solution frame, List<Double> times, Destination destination) throws IOException {
        // The frame comes first, so that a run stopped between the two never leaves a list with a missing file.
        destination.write(frameName(times.size() - 1), new UnstructuredGrid(frame));
        destination.write(
                "solution.pvd", stream -> stream.write(collection(times).getBytes(StandardCharsets.UTF_8)));
    }

    private static String collection(List<Double> times) {
        StringBuilder xml = new StringBuilder("""
                <?xml version="1.0" encoding="UTF-8"?>
                <VTKFile type="Collection" version="1.0">
                <Collection>
                """);
        for (int frame = 0; frame < times.size(); frame++) {
            xml.append("<DataSet timestep=\"").append(times.get(frame));
            xml.append("\" part=\"0\" file=\"").append(frameName(frame)).append("\"/>\n");
        }
        return xml.append("</Collection>\n</VTKFile>\n").toString();
    }

    private static String frameName(int frame) {
        String number = Integer.toString(frame);
        return "solution_" + "0".repeat(Math.max(0, FRAME_DIGITS - number.length())) + number + ".vtu";
    }
}
