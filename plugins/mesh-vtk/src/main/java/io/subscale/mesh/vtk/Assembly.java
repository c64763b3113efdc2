package io.subscale.mesh.vtk;

import io.subscale.api.InputException;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshField.Location;
import io.subscale.library.scan.Cursor;
import io.subscale.library.scan.Draft;
import io.subscale.library.scan.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Makes one mesh of a file's pieces: surface cells with their regions, lines with their groups, and the data. */
final class Assembly {
    private final List<Piece> pieces;
    private final Draft draft = new Draft();
    private final List<DataArray> cellData;
    private final Optional<Labelling> lineLabels;

    /** The node of each point, counted through all pieces. */
    private final int[] nodes;

    /** For each cell of the draft, its number among the file's cells. */
    private int[] origins;

    private int lines;

    Assembly(List<Piece> all) {
        pieces = all.stream().filter(piece -> piece.cellCount() > 0).toList();
        cellData = joined(piece -> piece.cellData);
        lineLabels = Labelling.ofLines(cellData);
        double[] points =
                concatenated(pieces.stream().map(piece -> piece.points).toList());
        long cells = pieces.stream().mapToLong(Piece::cellCount).sum();
        draft.expect(points.length / 3, cells);
        for (int at = 0; at < points.length; at += 3) {
            draft.node(points[at], points[at + 1], points[at + 2]);
        }
        nodes = pieces.size() > 1 ? Seams.representatives(pieces, points) : identity(points.length / 3);
        origins = new int[(int) cells];
    }

    Mesh mesh() {
        int firstPoint = 0;
        int origin = 0;
        for (Piece piece : pieces) {
            for (Cells cells : piece.cells) {
                renumber(cells.connectivity, firstPoint, piece.pointCount());
                for (int cell = 0; cell < cells.size(); cell++) {
                    add(cells, cell, origin++);
                }
            }
            firstPoint += piece.pointCount();
        }
        Labelling.ofCells(cellData).ifPresent(this::addRegions);
        addFields();
        addNotes();
        return draft.build();
    }

    private void renumber(int[] connectivity, int firstPoint, int points) {
        for (int i = 0; i < connectivity.length; i++) {
            if (connectivity[i] >= points) {
                throw new InputException(
                        "",
                        "a cell uses point " + connectivity[i] + ", but the points are numbered from 0 to "
                                + (points - 1),
                        Cursor.DAMAGED);
            }
            connectivity[i] = pieces.size() == 1 ? connectivity[i] : nodes[firstPoint + connectivity[i]];
        }
    }

    private void add(Cells cells, int cell, int origin) {
        int[] points = cells.connectivity;
        int at = cells.start(cell);
        int count = cells.pointCount(cell);
        Shape shape = Shape.of(cells.type(cell), count, origin);
        switch (shape) {
            case POINTS -> {}
            case LINE -> addLines(points, at, 1, origin);
            case POLYLINE -> addLines(points, at, count - 1, origin);
            case TRIANGLE -> addCell(points[at], points[at + 1], points[at + 2], Draft.NONE, origin);
            case QUADRILATERAL -> addCell(points[at], points[at + 1], points[at + 2], points[at + 3], origin);
            case PIXEL -> addCell(points[at], points[at + 1], points[at + 3], points[at + 2], origin);
            case STRIP -> addStrip(points, at, count - 2, origin);
        }
        if (count > shape.leastPoints() && (shape == Shape.TRIANGLE || shape == Shape.QUADRILATERAL)) {
            draft.highOrder();
        }
    }

    private void addLines(int[] points, int first, int count, int origin) {
        lines += count;
        if (lineLabels.isPresent() && lineLabels.get().hasLabel(origin)) {
            for (int at = first; at < first + count; at++) {
                draft.builder().addToGroup(lineLabels.get().label(origin), points[at], points[at + 1]);
            }
        }
    }

    /** A strip turns a corner by repeating a point, which makes no triangle. */
    private void addStrip(int[] points, int first, int count, int origin) {
        for (int at = first; at < first + count; at++) {
            if (points[at] != points[at + 1] && points[at] != points[at + 2] && points[at + 1] != points[at + 2]) {
                addCell(points[at], points[at + 1], points[at + 2], Draft.NONE, origin);
            }
        }
    }

    private void addCell(int a, int b, int c, int d, int origin) {
        int cell = draft.cell(a, b, c, d);
        if (cell == origins.length) {
            origins = Arrays.copyOf(origins, 2 * cell);
        }
        origins[cell] = origin;
    }

    private void addRegions(Labelling labels) {
        for (int cell = 0; cell < draft.cellCount(); cell++) {
            if (labels.hasLabel(origins[cell])) {
                draft.builder().addToRegion(labels.label(origins[cell]), cell);
            }
        }
    }

    private void addFields() {
        for (DataArray array : joined(piece -> piece.pointData)) {
            draft.builder().field(array.name, Location.POINT, array.components, array.values, nodes);
        }
        for (DataArray array : cellData) {
            draft.builder().field(array.name, Location.CELL, array.components, array.values, origins);
        }
    }

    private void addNotes() {
        if (pieces.size() > 1) {
            draft.builder().note("The file's " + pieces.size() + " pieces are joined where their points are equal.");
        }
        if (lines > 0) {
            draft.builder()
                    .note(lineLabels
                            .map(labels -> "Edge groups are taken from the cell array \"" + labels.array().name + "\".")
                            .orElse("The file's lines form no groups; give them an integer cell array named Label."));
        }
        if (pieces.stream().anyMatch(piece -> piece.openEnded)) {
            draft.builder().note("The file ends without a line break; if it was truncated, its last number is wrong.");
        }
        if (pieces.stream().anyMatch(piece -> piece.stripsMayBeLost && piece.unusedPoints() > 0)) {
            draft.builder()
                    .note("The file ends after its polygons, and has points that none of them uses; if it was"
                            + " truncated, its triangle strips are missing.");
        }
    }

    /** The arrays that every piece has, in the same order as VTK requires, each joined from all pieces. */
    private List<DataArray> joined(Function<Piece, List<DataArray>> data) {
        List<DataArray> joined = new ArrayList<>();
        for (int i = 0; !pieces.isEmpty() && i < data.apply(pieces.get(0)).size(); i++) {
            DataArray first = data.apply(pieces.get(0)).get(i);
            List<double[]> parts = new ArrayList<>();
            for (Piece piece : pieces) {
                List<DataArray> arrays = data.apply(piece);
                if (i < arrays.size()
                        && arrays.get(i).name.equals(first.name)
                        && arrays.get(i).components == first.components) {
                    parts.add(arrays.get(i).values);
                }
            }
            if (parts.size() == pieces.size()) {
                joined.add(new DataArray(first.name, first.components, first.whole, concatenated(parts)));
            } else {
                draft.builder().note("The array \"" + first.name + "\" is not in every piece, and is left out.");
            }
        }
        return joined;
    }

    private static double[] concatenated(List<double[]> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        Limits.checkArray(8 * parts.stream().mapToLong(part -> part.length).sum(), "an array of all pieces");
        return parts.stream().flatMapToDouble(Arrays::stream).toArray();
    }

    private static int[] identity(int count) {
        return IntStream.range(0, count).toArray();
    }
}
