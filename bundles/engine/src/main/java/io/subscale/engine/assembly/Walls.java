package io.subscale.engine.assembly;

import io.subscale.api.InputException;
import io.subscale.api.mesh.EdgeGroup;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Boundary;
import io.subscale.api.problem.Condition;
import io.subscale.api.problem.Field;
import io.subscale.engine.space.Space;
import io.subscale.engine.work.Lazy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Which boundary entry holds on each edge and fixes each node. Its edges are those of the boundary and the inner ones
 * that an entry names. An edge goes to the last entry that claims it. A node is fixed by the last value entry that
 * reaches it through an edge which no later flux, transfer or inflow entry has claimed.
 */
public final class Walls {
    private final Space space;
    private final Mesh mesh;
    private final List<Boundary> entries;

    /** Each edge as 4 cell + side, ascending; an inner edge under the lower of its two numbers. */
    private final int[] sides;

    private final int[] entryOfEdge;
    private final boolean[] fixed;
    private final int[] fixedNodes;

    /** For each of the fixed nodes its entry, and a cell at the edge through which that entry reached it. */
    private final int[] entryOfNode;

    private final int[] cellOfNode;

    private final Seams seams;
    private final Lazy<Passage> passage;

    public Walls(Space space, List<Boundary> entries, Seams seams) {
        this.seams = seams;
        this.space = space;
        this.mesh = space.mesh();
        this.entries = entries;
        List<int[]> named =
                IntStream.range(0, entries.size()).mapToObj(this::namedSides).toList();
        sides = distinct(
                IntStream.concat(sidesOf(mesh.boundary()), named.stream().flatMapToInt(Arrays::stream)));
        entryOfEdge = new int[sides.length];
        Arrays.fill(entryOfEdge, -1);
        for (int entry = 0; entry < entries.size(); entry++) {
            if (!isValue(entry)) {
                claimEdges(entry, named.get(entry));
            }
        }
        fixed = new boolean[space.size()];
        List<int[]> claims = new ArrayList<>();
        for (int entry = 0; entry < entries.size(); entry++) {
            if (isValue(entry)) {
                claimNodes(entry, named.get(entry), claims);
            }
        }
        claimImages(claims);
        fixedNodes = distinct(claims.stream().mapToInt(claim -> claim[0]));
        entryOfNode = new int[fixedNodes.length];
        cellOfNode = new int[fixedNodes.length];
        for (int[] claim : claims) {
            entryOfNode[fixedIndex(claim[0])] = claim[1];
            cellOfNode[fixedIndex(claim[0])] = claim[2];
        }
        passage = new Lazy<>(() -> new Passage(mesh, this));
    }

    public Passage passage() {
        return passage.get();
    }

    /** Where one of the nodes that periodicity joins is fixed, their original is, and the images follow it. */
    private void claimImages(List<int[]> claims) {
        for (int[] claim : seams.isEmpty() ? List.<int[]>of() : List.copyOf(claims)) {
            int original = seams.original(claim[0]);
            if (!fixed[original]) {
                fixed[original] = true;
                claims.add(new int[] {original, claim[1], space.cellOfNode()[original]});
            }
        }
    }

    /** The sides, as {@code 4 cell + side}, of some groups at whose midpoints a test holds. */
    public int[] sides(List<String> groups, Field where, String key) {
        int[] named = distinct(groups.stream()
                .flatMap(label -> Groups.labelled(mesh, label, key).stream())
                .flatMapToInt(this::sidesOf));
        double[] selected = atMidpoints(where, groups, key, named);
        return IntStream.range(0, named.length)
                .filter(i -> selected[i] != 0)
                .map(i -> named[i])
                .toArray();
    }

    private static int[] distinct(IntStream numbers) {
        int[] sorted = numbers.toArray();
        Arrays.sort(sorted);
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .map(i -> sorted[i])
                .toArray();
    }

    private int[] namedSides(int entry) {
        if (entries.get(entry).groups().isEmpty()) {
            throw new InputException(key(entry, "on"), "no boundary group is named", "Name one, or \"all\".");
        }
        return distinct(entries.get(entry).groups().stream()
                .flatMap(label -> Groups.labelled(mesh, label, key(entry, "on")).stream())
                .flatMapToInt(this::sidesOf));
    }

    private IntStream sidesOf(EdgeGroup group) {
        return IntStream.range(0, group.size()).map(edge -> number(group.cell(edge), group.side(edge)));
    }

    private int number(int cell, int side) {
        int other = mesh.neighbour(cell, side);
        return other >= 0 && other < cell ? 4 * other + mesh.neighbourSide(cell, side) : 4 * cell + side;
    }

    private double[] atMidpoints(Field where, List<String> groups, String key, int[] named) {
        double[] x = new double[named.length];
        double[] y = new double[named.length];
        int[] cells = new int[named.length];
        for (int i = 0; i < named.length; i++) {
            cells[i] = named[i] / 4;
            int a = mesh.corner(cells[i], named[i] % 4);
            int b = mesh.sideEnd(cells[i], named[i] % 4);
            x[i] = (mesh.x(a) + mesh.x(b)) / 2;
            y[i] = (mesh.y(a) + mesh.y(b)) / 2;
        }
        return select(where, groups, key, x, y, cells, "the midpoint of no edge");
    }

    private void claimEdges(int entry, int[] named) {
        Boundary boundary = entries.get(entry);
        double[] selected = atMidpoints(boundary.where(), boundary.groups(), key(entry, "where"), named);
        boolean oneSided = boundary.condition() instanceof Condition.Inflow
                || boundary.condition().isClosed();
        for (int i = 0; i < named.length; i++) {
            int edge = Arrays.binarySearch(sides, named[i]);
            if (selected[i] != 0 && oneSided && !onBoundary(edge)) {
                throw new InputException(
                        key(entry, "on"),
                        "the group has edges inside the mesh, which can be neither an inlet nor closed",
                        "Give inner edges a value, a flux or a transfer, or leave them out with \"where\".");
            }
            entryOfEdge[edge] = selected[i] != 0 && !isPeriodic(edge) ? entry : entryOfEdge[edge];
        }
    }

    /** Adds a claim of node, entry and cell for each node that an entry fixes. */
    private void claimNodes(int entry, int[] named, List<int[]> claims) {
        int perSide = space.sideSize();
        int[] cells = new int[named.length * perSide];
        int[] nodes = new int[cells.length];
        Arrays.setAll(cells, i -> named[i / perSide] / 4);
        Arrays.setAll(nodes, i -> space.sideNode(cells[i], named[i / perSide] % 4, i % perSide));
        double[] selected = select(
                entries.get(entry).where(),
                entries.get(entry).groups(),
                key(entry, "where"),
                pick(space.x(), nodes),
                pick(space.y(), nodes),
                cells,
                "no node");
        for (int i = 0; i < named.length; i++) {
            int edge = Arrays.binarySearch(sides, named[i]);
            if (isPeriodic(edge)) {
                continue;
            }
            boolean whole = entryOfEdge[edge] < entry;
            for (int at = i * perSide; at < (i + 1) * perSide && entryOfEdge[edge] < entry; at++) {
                if (selected[at] != 0) {
                    fixed[nodes[at]] = true;
                    claims.add(new int[] {nodes[at], entry, cells[at]});
                }
                whole &= fixed[nodes[at]];
            }
            entryOfEdge[edge] = whole ? entry : entryOfEdge[edge];
        }
    }

    static double[] pick(double[] values, int[] indices) {
        double[] picked = new double[indices.length];
        Arrays.setAll(picked, i -> values[indices[i]]);
        return picked;
    }

    private double[] select(
            Field where, List<String> groups, String key, double[] x, double[] y, int[] cells, String nothing) {
        double[] selected = Coefficient.finite(where, mesh, key, "the test").at(x, y, cells, 0);
        if (Arrays.stream(selected).allMatch(value -> value == 0)) {
            throw new InputException(
                    key,
                    "the test holds at " + nothing + " of " + String.join(", ", groups),
                    "Widen it or refine the mesh; compare coordinates with a tolerance rather than with ==.");
        }
        return selected;
    }

    static String key(int entry, String name) {
        return "boundary[" + (entry + 1) + "]." + name;
    }

    private boolean isValue(int entry) {
        return entries.get(entry).condition() instanceof Condition.Value;
    }

    public int edgeCount() {
        return sides.length;
    }

    public int cell(int edge) {
        return sides[edge] / 4;
    }

    public int side(int edge) {
        return sides[edge] % 4;
    }

    /** The edge at a side of a cell, or a negative number if it is not among these. */
    public int edge(int cell, int side) {
        return Arrays.binarySearch(sides, number(cell, side));
    }

    public boolean onBoundary(int edge) {
        return mesh.neighbour(cell(edge), side(edge)) < 0;
    }

    public Seams seams() {
        return seams;
    }

    public boolean isPeriodic(int edge) {
        return seams.joins(cell(edge), side(edge));
    }

    public boolean isClosed(int edge) {
        return entryOfEdge[edge] >= 0
                && entries.get(entryOfEdge[edge]).condition().isClosed();
    }

    /** The entry that holds on an edge. */
    Optional<Boundary> entry(int edge) {
        return entryOfEdge[edge] < 0 ? Optional.empty() : Optional.of(entries.get(entryOfEdge[edge]));
    }

    int entryOfEdge(int edge) {
        return entryOfEdge[edge];
    }

    public Optional<Condition> condition(int edge) {
        return entry(edge).map(Boundary::condition);
    }

    public boolean isFixedEdge(int edge) {
        return entryOfEdge[edge] >= 0 && isValue(entryOfEdge[edge]);
    }

    public boolean isFixed(int node) {
        return fixed[node];
    }

    /** The fixed nodes, ascending; the array itself. */
    public int[] fixedNodes() {
        return fixedNodes;
    }

    /** The position of a node in {@link #fixedNodes()}. */
    public int fixedIndex(int node) {
        return Arrays.binarySearch(fixedNodes, node);
    }

    int entryOfFixed(int index) {
        return entryOfNode[index];
    }

    int[] cellOfFixed() {
        return cellOfNode;
    }
}
