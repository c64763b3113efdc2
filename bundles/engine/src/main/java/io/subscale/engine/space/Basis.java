package io.subscale.engine.space;

import io.subscale.api.element.Element;
import io.subscale.api.element.Quadrature;
import io.subscale.api.mesh.CellShape;
import io.subscale.engine.plugin.Installed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** An element whose claims have been checked, with its nodes sorted onto corners, sides and the interior. */
public final class Basis {
    /** In reference coordinates, where everything is of order one. */
    private static final double TOLERANCE = 1e-9;

    private final Installed<Element> element;
    private final CellShape shape;
    private final int degree;
    private final double[] nodes;
    private final Quadrature quadrature;

    /** For each side its nodes in order, both corners included. */
    private final int[][] sides;

    public Basis(Installed<Element> element) {
        this.element = element;
        shape = element.call(element.plugin()::shape);
        degree = element.call(element.plugin()::degree);
        nodes = element.call(() -> element.plugin().nodes().clone());
        quadrature = element.call(element.plugin()::quadrature);
        checkNodes();
        sides = new int[shape.corners()][];
        for (int side = 0; side < sides.length; side++) {
            sides[side] = findSide(side);
            require(sameSpacing(side, this), "does not place its nodes alike and symmetrically on every side");
        }
    }

    private void checkNodes() {
        require(degree >= 1, "has a degree below 1");
        double[] corners =
                shape == CellShape.TRIANGLE ? new double[] {0, 0, 1, 0, 0, 1} : new double[] {0, 0, 1, 0, 1, 1, 0, 1};
        require(
                nodes.length % 2 == 0 && Arrays.equals(corners, Arrays.copyOf(nodes, corners.length)),
                "does not list the reference corners as its first nodes");
        for (int node = 0; node < size(); node++) {
            double[] values = values(xi(node), eta(node));
            for (int other = 0; other < size(); other++) {
                require(
                        Math.abs(values[other] - (other == node ? 1 : 0)) < TOLERANCE,
                        "has a shape function that is not 1 at its own node and 0 at the others");
            }
        }
    }

    private int[] findSide(int side) {
        int end = (side + 1) % shape.corners();
        List<Integer> found = new ArrayList<>();
        for (int node = 0; node < size(); node++) {
            double offside =
                    (xi(end) - xi(side)) * (eta(node) - eta(side)) - (eta(end) - eta(side)) * (xi(node) - xi(side));
            if (Math.abs(offside) < TOLERANCE) {
                found.add(node);
            }
        }
        found.sort(Comparator.comparingDouble(node -> along(side, node)));
        return found.stream().mapToInt(Integer::intValue).toArray();
    }

    /** How far along a side one of its nodes is, from 0 to 1. */
    public double along(int side, int node) {
        return Math.max(Math.abs(xi(node) - xi(side)), Math.abs(eta(node) - eta(side)));
    }

    /** Whether the nodes of a side meet those on the first side of a neighbour, which runs the other way. */
    boolean sameSpacing(int side, Basis neighbour) {
        int[] these = sides[side];
        int[] those = neighbour.sides[0];
        boolean same = these.length == those.length;
        for (int i = 0; same && i < these.length; i++) {
            same = Math.abs(along(side, these[i]) + neighbour.along(0, those[those.length - 1 - i]) - 1) < TOLERANCE;
        }
        return same;
    }

    void require(boolean holds, String otherwise) {
        if (!holds) {
            throw element.failure(otherwise);
        }
    }

    public double[] values(double xi, double eta) {
        return checked(element.call(() -> element.plugin().values(xi, eta)), size());
    }

    public double[] gradients(double xi, double eta) {
        return checked(element.call(() -> element.plugin().gradients(xi, eta)), 2 * size());
    }

    private double[] checked(double[] numbers, int expected) {
        require(numbers != null && numbers.length == expected, "does not give one value and two derivatives per node");
        for (double number : numbers) {
            require(Double.isFinite(number), "has a shape function that is not finite");
        }
        return numbers;
    }

    public Installed<Element> element() {
        return element;
    }

    public CellShape shape() {
        return shape;
    }

    public int degree() {
        return degree;
    }

    public Quadrature quadrature() {
        return quadrature;
    }

    public int size() {
        return nodes.length / 2;
    }

    public double xi(int node) {
        return nodes[2 * node];
    }

    public double eta(int node) {
        return nodes[2 * node + 1];
    }

    /** The number of nodes on a side, both corners included. */
    public int sideSize() {
        return sides[0].length;
    }

    public int sideNode(int side, int position) {
        return sides[side][position];
    }
}
