package io.subscale.writer.vtu;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.result.Destination;
import io.subscale.api.result.Solution;
import java.io.IOException;
import java.io.OutputStream;

/** One solution as a VTK XML file. */
final class UnstructuredGrid implements Destination.Content {
    /** Stands for an infinite Péclet number, which would spoil a colour scale. It is finite in single precision too. */
    private static final double LARGEST_PECLET = 1e30;

    private final Solution solution;
    private final Mesh mesh;
    private final int nodes;
    private final int cells;

    UnstructuredGrid(Solution solution) {
        this.solution = solution;
        this.mesh = solution.mesh();
        this.nodes = solution.nodeCount();
        this.cells = mesh.cellCount();
    }

    @Override
    public void writeTo(OutputStream stream) throws IOException {
        VtkStream out = new VtkStream(stream);
        out.markup("""
                <?xml version="1.0" encoding="UTF-8"?>
                <VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt64">
                <UnstructuredGrid>
                """);
        if (solution.problem().time().isPresent()) {
            out.markup("<FieldData>\n");
            out.begin("TimeValue", VtkStream.Type.FLOAT64, 1, 1);
            out.putDouble(solution.time());
            out.end();
            out.markup("</FieldData>\n");
        }
        out.markup("<Piece NumberOfPoints=\"" + nodes + "\" NumberOfCells=\"" + cells + "\">\n<Points>\n");
        writePoints(out);
        out.markup("</Points>\n<Cells>\n");
        VtkCells layout = new VtkCells(solution);
        writeConnectivity(out, layout);
        writeOffsets(out, layout);
        writeTypes(out, layout);
        out.markup("</Cells>\n<PointData Scalars=\"u\">\n");
        writeValues(out);
        out.markup("</PointData>\n<CellData Vectors=\"velocity\">\n");
        writeTau(out);
        writePeclet(out);
        writeVelocity(out);
        out.markup("</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
    }

    private void writePoints(VtkStream out) throws IOException {
        double[] x = solution.x();
        double[] y = solution.y();
        out.begin("Points", VtkStream.Type.FLOAT64, nodes, 3);
        for (int node = 0; node < nodes; node++) {
            out.putVector(x[node], y[node]);
        }
        out.end();
    }

    private void writeConnectivity(VtkStream out, VtkCells layout) throws IOException {
        out.begin("connectivity", VtkStream.Type.INT32, layout.nodeTotal(), 1);
        int[] ofCell = new int[VtkCells.MOST_NODES];
        for (int cell = 0; cell < cells; cell++) {
            int count = layout.nodes(cell, ofCell);
            for (int k = 0; k < count; k++) {
                out.putInt(ofCell[k]);
            }
        }
        out.end();
    }

    private void writeOffsets(VtkStream out, VtkCells layout) throws IOException {
        out.begin("offsets", VtkStream.Type.INT32, cells, 1);
        int offset = 0;
        for (int cell = 0; cell < cells; cell++) {
            offset = Math.addExact(offset, layout.nodeCount(cell));
            out.putInt(offset);
        }
        out.end();
    }

    private void writeTypes(VtkStream out, VtkCells layout) throws IOException {
        out.begin("types", VtkStream.Type.UINT8, cells, 1);
        for (int cell = 0; cell < cells; cell++) {
            out.putByte(layout.type(cell));
        }
        out.end();
    }

    private void writeValues(VtkStream out) throws IOException {
        out.begin("u", VtkStream.Type.FLOAT64, nodes, 1);
        for (double value : solution.values()) {
            out.putDouble(value);
        }
        out.end();
    }

    private void writeTau(VtkStream out) throws IOException {
        out.begin("tau", VtkStream.Type.FLOAT64, cells, 1);
        for (int cell = 0; cell < cells; cell++) {
            out.putDouble(solution.tau(cell));
        }
        out.end();
    }

    private void writePeclet(VtkStream out) throws IOException {
        out.begin("peclet", VtkStream.Type.FLOAT64, cells, 1);
        for (int cell = 0; cell < cells; cell++) {
            out.putDouble(Math.min(solution.peclet(cell), LARGEST_PECLET));
        }
        out.end();
    }

    private void writeVelocity(VtkStream out) throws IOException {
        out.begin("velocity", VtkStream.Type.FLOAT64, cells, 3);
        for (int cell = 0; cell < cells; cell++) {
            out.putVector(solution.velocityX(cell), solution.velocityY(cell));
        }
        out.end();
    }
}
