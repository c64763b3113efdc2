package io.subscale.mesh.vtk;

import io.subscale.library.scan.Cursor;
import io.subscale.library.scan.Limits;
import io.subscale.library.scan.Markup;
import io.subscale.library.scan.Scanner;
import io.subscale.library.scan.Tag;
import io.subscale.library.scan.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** One reading of an XML file. */
final class XmlFile {
    static final Set<String> KINDS =
            Set.of("UnstructuredGrid", "PolyData", "StructuredGrid", "RectilinearGrid", "ImageData");

    private final Scanner scanner;
    private final Tag root;
    private final XmlArrays arrays;
    private final int wantedStep;
    private int step;

    /** The step counts among the times of a file that has several; one past their end stands for the last. */
    XmlFile(Scanner scanner, int step, KnownArrays known) {
        this.scanner = scanner;
        wantedStep = step;
        root = new Markup(scanner).root();
        arrays = new XmlArrays(scanner, root, known);
    }

    Contents read(Path file) {
        List<Entry> entries = Entry.ofXml(file, root);
        if (!entries.isEmpty()) {
            return new Contents(List.of(), List.of(), entries);
        }
        String kind = root.attribute("type", "");
        if (!KINDS.contains(kind)) {
            throw arrays.fault(
                    root,
                    "a VTK file of type " + Text.quote(kind)
                            + " holds no mesh of its own, and lists none that can be read",
                    "Merge its blocks in ParaView, and save one .vtu file.");
        }
        List<Piece> pieces = new ArrayList<>();
        List<Double> times = List.of();
        for (Tag dataset : root.children(kind)) {
            times = times(dataset);
            step = Math.min(wantedStep, Math.max(0, times.size() - 1));
            for (Tag tag : dataset.children("Piece")) {
                Piece piece = kind.equals("UnstructuredGrid") || kind.equals("PolyData")
                        ? unstructured(tag, kind.equals("PolyData"))
                        : structured(dataset, tag);
                readData(current(tag, "PointData"), piece.pointCount(), piece.pointData, piece.skipped);
                readData(current(tag, "CellData"), piece.cellCount(), piece.cellData, piece.skipped);
                pieces.add(piece);
            }
        }
        return new Contents(pieces, times, List.of());
    }

    private List<Double> times(Tag dataset) {
        String listed = dataset.attribute("TimeValues", "");
        if (!listed.isEmpty()) {
            return Arrays.stream(listed.split("\\s+")).map(Entry::time).toList();
        }
        return dataset.arrays("FieldData").stream()
                .filter(tag -> DataArray.isTime(tag.attribute("Name", "")))
                .filter(tag -> tag.attribute("NumberOfTuples", "1").equals("1") && isNumeric(tag))
                .limit(1)
                .map(tag -> DataArray.time(arrays.reals(tag, 1)[0], arrays.type(tag)))
                .toList();
    }

    /** The arrays of an element that hold at the step being read. */
    private List<Tag> current(Tag piece, String element) {
        return piece.arrays(element).stream()
                .filter(tag -> tag.attribute("TimeStep", "").isEmpty()
                        || List.of(tag.attribute("TimeStep", "").split("\\s+")).contains(Integer.toString(step)))
                .toList();
    }

    private static boolean isNumeric(Tag array) {
        return !Set.of("String", "Bit").contains(array.attribute("type", ""));
    }

    private Piece unstructured(Tag tag, boolean polygonal) {
        Piece piece = new Piece();
        long points = arrays.whole(tag, "NumberOfPoints");
        long cells = arrays.whole(tag, "NumberOfCells");
        Limits.checkMesh(points, cells);
        piece.points = points(tag, points);
        if (polygonal) {
            for (Cells.Section section : Cells.Section.values()) {
                long count = arrays.whole(tag, "NumberOf" + section.element);
                if (count > 0) {
                    piece.cells.add(cells(tag, section.element, count).ofType(section.type));
                }
            }
        } else if (cells > 0) {
            piece.cells.add(cells(tag, "Cells", cells).ofTypes(arrays.indices(named(tag, "Cells", "types"), cells)));
        }
        return piece;
    }

    private Cells cells(Tag piece, String element, long count) {
        int[] ends = arrays.indices(named(piece, element, "offsets"), count);
        return new Cells(ends, arrays.indices(named(piece, element, "connectivity"), ends[ends.length - 1]));
    }

    private double[] points(Tag piece, long count) {
        if (count == 0) {
            return new double[0];
        }
        Tag array = positional(piece, "Points", 0);
        int components = arrays.components(array) == 2 ? 2 : 3;
        double[] values = arrays.coordinates(array, components * count);
        if (components == 3) {
            return values;
        }
        double[] points = new double[3 * (int) count];
        for (int i = 0; i < count; i++) {
            System.arraycopy(values, 2 * i, points, 3 * i, 2);
        }
        return points;
    }

    private Piece structured(Tag dataset, Tag tag) {
        double[] extent = arrays.list(tag, "Extent", arrays.list(dataset, "WholeExtent", new double[6]));
        long[] sizes = new long[3];
        for (int axis = 0; axis < 3; axis++) {
            sizes[axis] = (long) (extent[2 * axis + 1] - extent[2 * axis] + 1);
        }
        scanner.seek(tag.offset);
        Lattice lattice = new Lattice(sizes, scanner);
        Piece piece = new Piece();
        piece.points = switch (dataset.name) {
            case "StructuredGrid" -> points(tag, lattice.pointCount());
            case "RectilinearGrid" ->
                lattice.product(
                        arrays.reals(positional(tag, "Coordinates", 0), sizes[0]),
                        arrays.reals(positional(tag, "Coordinates", 1), sizes[1]),
                        arrays.reals(positional(tag, "Coordinates", 2), sizes[2]));
            default ->
                lattice.image(
                        new double[] {extent[0], extent[2], extent[4]},
                        arrays.list(dataset, "Origin", 0, 0, 0),
                        arrays.list(dataset, "Spacing", 1, 1, 1),
                        arrays.list(dataset, "Direction", Lattice.upright()));
        };
        piece.cells.add(lattice.cells());
        return piece;
    }

    private void readData(List<Tag> tags, long tuples, List<DataArray> target, List<String> skipped) {
        scanner.within(tags.size(), 0, Limits.LIST, "the number of data arrays");
        for (Tag tag : tags) {
            if (!isNumeric(tag)) {
                skipped.add(tag.attribute("Name", ""));
            } else {
                int components = arrays.components(tag);
                target.add(new DataArray(
                        tag.attribute("Name", "array" + (target.size() + 1)),
                        components,
                        arrays.type(tag).isWhole(),
                        arrays.reals(tag, tuples * components)));
            }
        }
    }

    private Tag named(Tag piece, String element, String name) {
        return current(piece, element).stream()
                .filter(array -> array.attribute("Name", "").equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> arrays.fault(piece, element + " has no array \"" + name + "\"", Cursor.DAMAGED));
    }

    private Tag positional(Tag piece, String element, int index) {
        List<Tag> found = current(piece, element);
        if (index >= found.size()) {
            throw arrays.fault(piece, "an array of " + element + " is missing", Cursor.DAMAGED);
        }
        return found.get(index);
    }
}
