package io.subscale.writer.vtu;

import io.subscale.api.mesh.CellShape;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.result.Solution;
import java.util.Arrays;

/**
 * The cells of a solution as VTK has them: second order where the element has a node in the middle of each side, and
 * otherwise corners alone. An element may list its nodes in any order, so they are told apart by where they lie.
 */
final class VtkCells {
    static final int MOST_NODES = 9;

    /** A node counts as being at a place within this share of the cell's least width. */
    private static final double TOLERANCE = 1e-4;

    private final Solution solution;
    private final Mesh mesh;

    /** For each shape, which of the element's nodes follow the corners in VTK's order. */
    private final int[] ofTriangles;

    private final int[] ofQuadrilaterals;

    VtkCells(Solution solution) {
        this.solution = solution;
        this.mesh = solution.mesh();
        this.ofTriangles = middleNodes(CellShape.TRIANGLE);
        this.ofQuadrilaterals = middleNodes(CellShape.QUADRILATERAL);
    }

    /** The sum of {@link #nodeCount} over the cells. */
    long nodeTotal() {
        return (3L + ofTriangles.length) * mesh.cellCount(CellShape.TRIANGLE)
                + (4L + ofQuadrilaterals.length) * mesh.cellCount(CellShape.QUADRILATERAL);
    }

    int nodeCount(int cell) {
        return mesh.cornerCount(cell) == 3 ? 3 + ofTriangles.length : 4 + ofQuadrilaterals.length;
    }

    /** Puts the nodes of a cell in an array and returns their number. */
    int nodes(int cell, int[] nodes) {
        int count = mesh.cornerCount(cell);
        int[] middles = count == 3 ? ofTriangles : ofQuadrilaterals;
        for (int k = 0; k < count; k++) {
            nodes[k] = mesh.corner(cell, k);
        }
        if (middles.length > 0) {
            int[] all = solution.nodes(cell);
            for (int middle : middles) {
                nodes[count++] = all[middle];
            }
        }
        return count;
    }

    /** VTK's number for the kind of cell. */
    int type(int cell) {
        return switch (nodeCount(cell)) {
            case 3 -> 5; // VTK_TRIANGLE
            case 4 -> 9; // VTK_QUAD
            case 6 -> 22; // VTK_QUADRATIC_TRIANGLE
            case 8 -> 23; // VTK_QUADRATIC_QUAD
            default -> 28; // VTK_BIQUADRATIC_QUAD
        };
    }

    private int[] middleNodes(CellShape shape) {
        if (solution.nodeCount() == mesh.vertexCount() || mesh.cellCount(shape) == 0) {
            return new int[0];
        }
        int[] nodes = solution.nodes(largestCell(shape));
        double[] x = offsets(solution.x(), nodes);
        double[] y = offsets(solution.y(), nodes);
        double reach = TOLERANCE * leastWidth(largestCell(shape));
        int corners = shape.corners();
        int[] middles = new int[corners + 1];
        for (int side = 0; side < corners; side++) {
            int end = (side + 1) % corners;
            middles[side] = nodeAt((x[side] + x[end]) / 2, (y[side] + y[end]) / 2, x, y, reach);
            if (middles[side] < 0) {
                return new int[0];
            }
        }
        middles[corners] = corners == 4 ? nodeAt((x[1] + x[2] + x[3]) / 4, (y[1] + y[2] + y[3]) / 4, x, y, reach) : -1;
        return middles[corners] < 0 ? Arrays.copyOf(middles, corners) : middles;
    }

    /** The cell in which the rounding of coordinates matters least. */
    private int largestCell(CellShape shape) {
        int largest = -1;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            if (mesh.shape(cell) == shape && (largest < 0 || mesh.area(cell) > mesh.area(largest))) {
                largest = cell;
            }
        }
        return largest;
    }

    private double leastWidth(int cell) {
        double longest = 0;
        for (int side = 0; side < mesh.cornerCount(cell); side++) {
            int from = mesh.corner(cell, side);
            int to = mesh.sideEnd(cell, side);
            longest = Math.max(longest, Math.hypot(mesh.x(to) - mesh.x(from), mesh.y(to) - mesh.y(from)));
        }
        return mesh.area(cell) / longest;
    }

    /** A coordinate of some nodes, measured from the first of them. */
    private static double[] offsets(double[] coordinate, int[] nodes) {
        return Arrays.stream(nodes)
                .mapToDouble(node -> coordinate[node] - coordinate[nodes[0]])
                .toArray();
    }

    private static int nodeAt(double atX, double atY, double[] x, double[] y, double reach) {
        for (int node = 0; node < x.length; node++) {
            if (Math.hypot(x[node] - atX, y[node] - atY) <= reach) {
                return node;
            }
        }
        return -1;
    }
}
