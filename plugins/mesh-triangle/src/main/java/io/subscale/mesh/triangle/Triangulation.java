package io.subscale.mesh.triangle;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshField.Location;
import io.subscale.library.scan.Cursor;
import io.subscale.library.scan.Draft;
import io.subscale.library.scan.IdMap;
import io.subscale.library.scan.Limits;
import io.subscale.library.scan.Scanner;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One reading of Triangle's files. Each method reads one file and returns the number of rows that it took. */
final class Triangulation {
    private final Draft draft = new Draft();
    private final IdMap ids = new IdMap("node");
    private int dimension;
    private boolean markedVertices;

    /** Reads a {@code .node} file, or the same table at the top of a {@code .poly} file. */
    int readNodes(Scanner scanner) {
        Rows rows = new Rows(scanner);
        int count = rows.count("vertices", 3);
        dimension = scanner.within(rows.setting(2, 3, "the dimension"), 2, 3, "the dimension");
        double[][] attributes = attributes(rows, count);
        markedVertices = rows.setting(0, 1, "the number of markers") == 1;
        double[] markers = new double[markedVertices ? count : 0];
        draft.expect(count, 0);
        for (int i = 0; i < count; i++) {
            rows.next();
            ids.add(scanner.integer());
            draft.node(
                    rows.column().real(),
                    rows.column().real(),
                    dimension == 3 ? rows.column().real() : 0);
            for (double[] attribute : attributes) {
                attribute[i] = rows.column().real();
            }
            if (markedVertices) {
                markers[i] = rows.column().label();
            }
        }
        addFields(attributes, Location.POINT);
        if (markedVertices) {
            addField("marker", Location.POINT, markers);
        }
        draft.noteOpenEnd(scanner);
        return count;
    }

    int readTriangles(Scanner scanner) {
        Rows rows = new Rows(scanner);
        int count = rows.count("triangles", 4);
        int nodes = rows.setting(3, Limits.LIST, "the number of nodes in a triangle");
        if (dimension == 3 && (nodes == 4 || nodes == 10)) {
            throw Draft.volume(scanner, count + " tetrahedra");
        }
        if (nodes != 3 && nodes != 6 && nodes != 10) {
            throw scanner.fault("a triangle cannot have " + nodes + " nodes", Cursor.DAMAGED);
        }
        if (nodes > 3) {
            draft.highOrder();
        }
        double[][] attributes = attributes(rows, count);
        draft.expect(0, count);
        for (int i = 0; i < count; i++) {
            rows.next();
            scanner.integer();
            draft.cell(node(rows), node(rows), node(rows), Draft.NONE);
            for (int k = 3; k < nodes; k++) {
                node(rows);
            }
            for (double[] attribute : attributes) {
                attribute[i] = rows.column().real();
            }
        }
        finish(rows);
        addFields(attributes, Location.CELL);
        if (attributes.length > 0) {
            // The regional attribute of "triangle -A" is the last.
            addRegions(attributes[attributes.length - 1]);
        }
        return count;
    }

    int readEdges(Scanner scanner) {
        Rows rows = new Rows(scanner);
        int labelled = readLabelledEdges(rows);
        finish(rows);
        return labelled;
    }

    /** Reads the segments of a {@code .poly} file. Its holes and regions were for the mesher. */
    int readSegments(Scanner scanner) {
        Rows rows = new Rows(scanner);
        for (int lines = 1 + rows.count("vertices", 3); lines > 0; lines--) {
            rows.next();
            scanner.peekWord();
        }
        int labelled = readLabelledEdges(rows);
        draft.noteOpenEnd(scanner);
        return labelled;
    }

    private int readLabelledEdges(Rows rows) {
        int count = rows.count("edges", 3);
        boolean marked = rows.setting(0, 1, "the number of markers") == 1;
        for (int i = 0; i < count; i++) {
            rows.next();
            rows.scanner().integer();
            int from = node(rows);
            int to = node(rows);
            if (marked) {
                draft.builder().addToGroup(rows.column().label(), from, to);
            }
        }
        return marked ? count : 0;
    }

    Mesh build(boolean labelledEdges) {
        if (markedVertices && !labelledEdges) {
            draft.builder()
                    .note("Only vertices have markers, so there are no boundary groups; "
                            + "keep the .poly file of \"triangle -p\" or the .edge file of \"triangle -e\" beside it.");
        }
        return draft.build();
    }

    private void finish(Rows rows) {
        rows.next();
        rows.end();
        draft.noteOpenEnd(rows.scanner());
    }

    private int node(Rows rows) {
        return ids.require(rows.column().integer(), rows.scanner());
    }

    private static double[][] attributes(Rows rows, int count) {
        int columns = rows.setting(0, Limits.LIST, "the number of attributes");
        Limits.checkArray(8L * rows.scanner().count((long) columns * count, "attributes", 2), "the attributes");
        return new double[columns][count];
    }

    private void addFields(double[][] attributes, Location location) {
        for (int i = 0; i < attributes.length; i++) {
            addField((location == Location.POINT ? "attribute" : "cell_attribute") + (i + 1), location, attributes[i]);
        }
    }

    private void addField(String name, Location location, double[] values) {
        draft.builder()
                .field(
                        name,
                        location,
                        1,
                        values,
                        IntStream.range(0, values.length).toArray());
    }

    private void addRegions(double[] labels) {
        if (Arrays.stream(labels).allMatch(label -> label == (int) label)) {
            for (int cell = 0; cell < labels.length; cell++) {
                draft.builder().addToRegion((int) labels[cell], cell);
            }
        }
    }
}
