package io.subscale.mesh.vtk;

import io.subscale.api.InputException;
import io.subscale.library.scan.Cursor;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A list of cells: the points of all of them, where each one's points end, and each one's VTK type. */
final class Cells {
    /** The lists of polygonal data, in the order of their cell data. */
    enum Section {
        VERTICES("Verts", 2),
        LINES("Lines", 4),
        POLYGONS("Polys", 7),
        TRIANGLE_STRIPS("Strips", 6);

        /** The name in XML files; that of the constant is the one in legacy files. */
        final String element;

        final int type;

        Section(String element, int type) {
            this.element = element;
            this.type = type;
        }
    }

    private static final int POLYHEDRON = 42;

    final int[] connectivity;
    private final int[] ends;
    private int[] types = new int[0];

    Cells(int[] ends, int[] connectivity) {
        this.ends = ends;
        this.connectivity = connectivity;
        for (int cell = 0; cell < ends.length; cell++) {
            if (ends[cell] < start(cell) || ends[cell] > connectivity.length) {
                throw new InputException("", "the offset of cell " + cell + " is out of order", Cursor.DAMAGED);
            }
        }
        if (start(ends.length) != connectivity.length) {
            throw new InputException("", "the cells list more points than their offsets cover", Cursor.DAMAGED);
        }
    }

    /** Cells in the layout of legacy files before version 5, where each starts with its number of points. */
    static Cells counted(int count, Numbers numbers) {
        int[] ends = new int[numbers.cursor.within(count, 0, numbers.count, "the number of cells")];
        int[] connectivity = new int[numbers.count - count];
        int at = 0;
        for (int cell = 0; cell < count; cell++) {
            ends[cell] = at + numbers.cursor.within(numbers.nextWhole(), 0, connectivity.length - at, "a cell's size");
            for (; at < ends[cell]; at++) {
                connectivity[at] = numbers.cursor.within(numbers.nextWhole(), 0, Integer.MAX_VALUE, "a point's number");
            }
        }
        return new Cells(ends, connectivity);
    }

    Cells ofTypes(int[] each) {
        types = each;
        return this;
    }

    Cells ofType(int all) {
        types = new int[ends.length];
        Arrays.fill(types, all);
        return this;
    }

    int size() {
        return ends.length;
    }

    int start(int cell) {
        return cell == 0 ? 0 : ends[cell - 1];
    }

    int pointCount(int cell) {
        return ends[cell] - start(cell);
    }

    int type(int cell) {
        return types[cell];
    }

    boolean has(IntPredicate wanted) {
        for (int cell = 0; cell < types.length; cell++) {
            if ((cell == 0 || types[cell] != types[cell - 1]) && wanted.test(types[cell])) {
                return true;
            }
        }
        return false;
    }

    /** A legacy file lists a polyhedron's faces, each with its size first, where an XML file lists its points. */
    Cells withPointsOfPolyhedra() {
        if (!has(type -> type == POLYHEDRON)) {
            return this;
        }
        IntStream.Builder all = IntStream.builder();
        int[] newEnds = new int[size()];
        int count = 0;
        for (int cell = 0; cell < size(); cell++) {
            int[] listed = Arrays.copyOfRange(connectivity, start(cell), ends[cell]);
            int[] points = types[cell] == POLYHEDRON ? pointsOfFaces(listed) : listed;
            Arrays.stream(points).forEach(all);
            count += points.length;
            newEnds[cell] = count;
        }
        return new Cells(newEnds, all.build().toArray()).ofTypes(types);
    }

    private static int[] pointsOfFaces(int[] faces) {
        IntStream.Builder points = IntStream.builder();
        long nextFace = 1;
        for (int at = 1; at < faces.length; at++) {
            if (at == nextFace) {
                nextFace += 1L + faces[at];
            } else {
                points.add(faces[at]);
            }
        }
        return points.build().distinct().toArray();
    }
}
