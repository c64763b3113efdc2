package io.subscale.engine.space;

import io.subscale.api.mesh.Mesh;
import java.util.Arrays;

/** A tree of bounding boxes over the cells of a mesh. Unlike a grid of buckets it stays fast on graded meshes. */
public final class BoxTree {
    private static final int LEAF_CELLS = 6;

    /** Past this depth ranges are halved by count, which bounds the recursion on any mesh. */
    private static final int DEEPEST_CUT = 120;

    /** A search that knows how far away a cell may be and still matter. */
    interface Search {
        /** The squared distance beyond which boxes are passed over. */
        double reach();

        void visit(int cell);
    }

    private final Mesh mesh;
    private final int[] cells;

    /** For each node: left, bottom, right, top. */
    private double[] boxes;

    /** For each node: its second child (the first follows the node; 0 for a leaf), and its range of cells. */
    private int[] links;

    private int nodeCount;

    BoxTree(Mesh mesh) {
        this.mesh = mesh;
        cells = new int[mesh.cellCount()];
        double[] centres = new double[2 * cells.length];
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = cell;
            for (int k = 0; k < 3; k++) {
                centres[2 * cell] += mesh.x(mesh.corner(cell, k));
                centres[2 * cell + 1] += mesh.y(mesh.corner(cell, k));
            }
        }
        int capacity = cells.length / 2 + 1;
        boxes = new double[4 * capacity];
        links = new int[3 * capacity];
        build(0, cells.length, centres, 0);
    }

    public static double[] emptyBox() {
        return new double[] {Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
    }

    public static void include(double[] box, int at, double x, double y) {
        box[at] = x < box[at] ? x : box[at];
        box[at + 1] = y < box[at + 1] ? y : box[at + 1];
        box[at + 2] = x > box[at + 2] ? x : box[at + 2];
        box[at + 3] = y > box[at + 3] ? y : box[at + 3];
    }

    private void build(int from, int to, double[] centres, int depth) {
        int node = nodeCount++;
        if (3 * node == links.length) {
            links = Arrays.copyOf(links, 2 * links.length);
            boxes = Arrays.copyOf(boxes, 2 * boxes.length);
        }
        links[3 * node + 1] = from;
        links[3 * node + 2] = to;
        System.arraycopy(emptyBox(), 0, boxes, 4 * node, 4);
        if (to - from <= LEAF_CELLS) {
            for (int i = from; i < to; i++) {
                for (int k = 0; k < mesh.cornerCount(cells[i]); k++) {
                    int vertex = mesh.corner(cells[i], k);
                    include(boxes, 4 * node, mesh.x(vertex), mesh.y(vertex));
                }
            }
            return;
        }
        int middle = depth < DEEPEST_CUT ? cut(from, to, centres) : from;
        middle = middle == from || middle == to ? (from + to) >>> 1 : middle;
        build(from, middle, centres, depth + 1);
        int second = nodeCount;
        links[3 * node] = second;
        build(middle, to, centres, depth + 1);
        for (int half = 0; half < 4; half += 2) {
            include(boxes, 4 * node, boxes[4 * node + 4 + half], boxes[4 * node + 5 + half]);
            include(boxes, 4 * node, boxes[4 * second + half], boxes[4 * second + half + 1]);
        }
    }

    /** Partitions a range at the middle of the longer side of a sample's box, and returns where the halves meet. */
    private int cut(int from, int to, double[] centres) {
        double[] box = emptyBox();
        for (int i = from; i < to; i += 1 + (to - from) / 61) {
            include(box, 0, centres[2 * i], centres[2 * i + 1]);
        }
        int axis = box[2] - box[0] >= box[3] - box[1] ? 0 : 1;
        double limit = (box[axis] + box[axis + 2]) / 2;
        int middle = from;
        for (int i = from; i < to; i++) {
            if (centres[2 * i + axis] < limit) {
                swap(i, middle++, centres);
            }
        }
        return middle;
    }

    private void swap(int i, int j, double[] centres) {
        int cell = cells[i];
        cells[i] = cells[j];
        cells[j] = cell;
        for (int axis = 0; axis < 2; axis++) {
            double centre = centres[2 * i + axis];
            centres[2 * i + axis] = centres[2 * j + axis];
            centres[2 * j + axis] = centre;
        }
    }

    /** Visits every cell whose box is within the search's reach of a point, the nearer boxes first. */
    void search(double x, double y, Search search) {
        descend(0, x, y, search);
    }

    private void descend(int node, double x, double y, Search search) {
        int second = links[3 * node];
        if (second == 0) {
            for (int i = links[3 * node + 1]; i < links[3 * node + 2]; i++) {
                search.visit(cells[i]);
            }
            return;
        }
        double toFirst = squaredDistance(node + 1, x, y);
        double toSecond = squaredDistance(second, x, y);
        boolean firstNearer = toFirst <= toSecond;
        if ((firstNearer ? toFirst : toSecond) <= search.reach()) {
            descend(firstNearer ? node + 1 : second, x, y, search);
        }
        if ((firstNearer ? toSecond : toFirst) <= search.reach()) {
            descend(firstNearer ? second : node + 1, x, y, search);
        }
    }

    private double squaredDistance(int node, double x, double y) {
        int at = 4 * node;
        double dx = x < boxes[at] ? boxes[at] - x : x > boxes[at + 2] ? x - boxes[at + 2] : 0;
        double dy = y < boxes[at + 1] ? boxes[at + 1] - y : y > boxes[at + 3] ? y - boxes[at + 3] : 0;
        return dx * dx + dy * dy;
    }
}
