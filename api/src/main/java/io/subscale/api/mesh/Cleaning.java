package io.subscale.api.mesh;

import io.subscale.api.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Turns the vertices and cells of a file into those of a mesh, and carries labels and fields across. */
final class Cleaning {
    private final double[] x;
    private final double[] y;

    /** The mesh's number for each vertex of the file; -1 if no cell uses it. */
    private final int[] vertexNumber;

    /** The mesh's number for each cell of the file; repeats share one. */
    private final int[] cellNumber;

    private final Topology topology;

    /** With {@code local}, vertices and cells are numbered by {@link Locality}; else they keep their order. */
    Cleaning(double[] x, double[] y, int[] corners, boolean local) {
        Outline outline = new Outline(x, y, corners);
        cellNumber = new int[corners.length / 4];
        vertexNumber = new int[x.length];
        for (int cell = 0; cell < cellNumber.length; cell++) {
            outline.orient(cell);
            markUsed(corners, cell);
            cellNumber[cell] = cell;
        }
        int used = numberUsedVertices();
        if (local) {
            Locality.numberVertices(x, y, vertexNumber);
        }
        boolean moved = local || used < x.length;
        this.x = moved ? moved(x, used) : x;
        this.y = moved ? moved(y, used) : y;
        for (int at = 0; at < corners.length && moved; at++) {
            corners[at] = corners[at] < 0 ? -1 : vertexNumber[corners[at]];
        }
        Topology asListed = new Topology(local ? Locality.sortCells(corners, used, cellNumber) : corners, used);
        topology = asListed.clashes().size() == 0 ? asListed : withoutRepeats(asListed);
    }

    private void markUsed(int[] corners, int cell) {
        for (int at = 4 * cell; at < 4 * cell + 4 && corners[at] >= 0; at++) {
            vertexNumber[corners[at]] = 1;
        }
    }

    private int numberUsedVertices() {
        int used = 0;
        for (int vertex = 0; vertex < vertexNumber.length; vertex++) {
            vertexNumber[vertex] = vertexNumber[vertex] == 0 ? -1 : used++;
        }
        return used;
    }

    private double[] moved(double[] coordinates, int used) {
        double[] moved = new double[used];
        for (int vertex = 0; vertex < coordinates.length; vertex++) {
            if (vertexNumber[vertex] >= 0) {
                moved[vertexNumber[vertex]] = coordinates[vertex];
            }
        }
        return moved;
    }

    private Topology withoutRepeats(Topology asListed) {
        int[] corners = asListed.corners();
        int[] merged = IntStream.range(0, cellNumber.length).toArray();
        IntList clashes = asListed.clashes();
        for (int i = 0; i < clashes.size(); i += 2) {
            int earlier = clashes.get(i);
            int later = clashes.get(i + 1);
            if (!asListed.sameCorners(earlier, later)) {
                Outline outline = new Outline(x, y, corners);
                int[] listed = former(cellNumber, cellNumber.length);
                throw new InputException(
                        "",
                        outline.describe(later, listed[later]) + " overlaps "
                                + outline.describe(earlier, listed[earlier]) + " along a common edge",
                        "The mesh is folded or covers a surface twice; mend it there, or generate it again.");
            }
            merged[later] = earlier;
        }
        int kept = 0;
        for (int cell = 0; cell < merged.length; cell++) {
            if (merged[cell] == cell) {
                System.arraycopy(corners, 4 * cell, corners, 4 * kept, 4);
                merged[cell] = kept++;
            } else {
                merged[cell] = merged[merged[cell]];
            }
        }
        Arrays.setAll(cellNumber, cell -> merged[cellNumber[cell]]);
        return new Topology(Arrays.copyOf(corners, 4 * kept), x.length);
    }

    Mesh mesh(Labels groupLabels, Labels regionLabels, List<MeshField> fields, List<String> givenNotes) {
        List<String> notes = new ArrayList<>(givenNotes);
        List<EdgeGroup> groups = new ArrayList<>();
        new Cracks(x, y, topology).report(notes);
        groupLabels.all().forEach((id, ends) -> groups.add(group(id, groupLabels.name(id), ends, notes)));
        List<Region> regions = new ArrayList<>();
        regionLabels.all().forEach((id, cells) -> regions.add(region(id, regionLabels.name(id), cells)));
        return new Mesh(x, y, topology, groups, regions, carry(fields), notes);
    }

    private EdgeGroup group(int id, String name, IntList ends, List<String> notes) {
        IntList sides = new IntList();
        for (int i = 0; i < ends.size(); i += 2) {
            int a = vertexNumber[ends.get(i)];
            int b = vertexNumber[ends.get(i + 1)];
            int side = a < 0 || b < 0 ? -1 : topology.side(a, b);
            if (side >= 0) {
                sides.add(side);
            }
        }
        EdgeGroup group = new EdgeGroup(id, name, sides.sortedDistinct());
        int stray = ends.size() / 2 - sides.size();
        if (stray > 0) {
            notes.add("Group " + group.label() + " lists " + stray + " edge(s) of no cell; they are left out.");
        }
        return group;
    }

    private Region region(int id, String name, IntList listed) {
        listed.replaceAll(cellNumber);
        return new Region(id, name, listed.sortedDistinct());
    }

    private List<MeshField> carry(List<MeshField> fields) {
        if (fields.isEmpty()) {
            return fields;
        }
        int[] vertices = former(vertexNumber, x.length);
        int[] cells = former(cellNumber, topology.corners().length / 4);
        return fields.stream()
                .map(field -> field.renumbered(field.location() == MeshField.Location.POINT ? vertices : cells))
                .toList();
    }

    /** For each new number, the first old number that has it. */
    private static int[] former(int[] numbers, int count) {
        int[] former = new int[count];
        for (int old = numbers.length - 1; old >= 0; old--) {
            if (numbers[old] >= 0) {
                former[numbers[old]] = old;
            }
        }
        return former;
    }
}
