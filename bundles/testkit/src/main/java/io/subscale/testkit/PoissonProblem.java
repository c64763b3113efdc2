package io.subscale.testkit;

import io.subscale.api.element.Element;
import io.subscale.api.element.Quadrature;
import io.subscale.api.mesh.Mesh;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * Solves {@code -lap(u) = f} on the unit square with one element and a dense matrix. It shares no code with the engine,
 * so that a plugin can be tested without the host.
 */
final class PoissonProblem {
    private final Element element;
    private final ReferenceCell reference;
    private final Mesh mesh;
    private final List<double[]> places = new ArrayList<>();
    private final int[][] unknowns;

    PoissonProblem(Element element, int boxes) {
        this.element = element;
        reference = new ReferenceCell(element.shape());
        mesh = SampleMeshes.square(boxes, List.of(element.shape()), Similarity.SAME);
        double[] nodes = element.nodes();
        unknowns = new int[mesh.cellCount()][nodes.length / 2];
        for (int cell = 0; cell < unknowns.length; cell++) {
            for (int node = 0; node < nodes.length / 2; node++) {
                unknowns[cell][node] = unknownAt(place(cell, nodes[2 * node], nodes[2 * node + 1]));
            }
        }
    }

    /** The L2 error of the solution that takes the exact values on the boundary. */
    double error(DoubleBinaryOperator exact, DoubleBinaryOperator source) {
        int size = places.size();
        double[][] system = new double[size][size + 1];
        Quadrature rule = element.quadrature();
        for (int cell = 0; cell < unknowns.length; cell++) {
            for (int point = 0; point < rule.size(); point++) {
                add(system, cell, rule.xi(point), rule.eta(point), rule.weight(point), source);
            }
        }
        for (int i = 0; i < size; i++) {
            double x = places.get(i)[0];
            double y = places.get(i)[1];
            if (Math.min(Math.min(x, 1 - x), Math.min(y, 1 - y)) < ReferenceCell.ROUNDING) {
                system[i] = new double[size + 1];
                system[i][i] = 1;
                system[i][size] = exact.applyAsDouble(x, y);
            }
        }
        return distance(DenseSystem.solve(system), exact);
    }

    private void add(double[][] system, int cell, double xi, double eta, double weight, DoubleBinaryOperator source) {
        Jacobian map = jacobian(cell, xi, eta);
        double[] values = element.values(xi, eta);
        double[] gradients = map.toPhysical(element.gradients(xi, eta));
        double[] at = place(cell, xi, eta);
        double area = weight * map.determinant();
        for (int i = 0; i < values.length; i++) {
            double[] row = system[unknowns[cell][i]];
            row[system.length] += area * source.applyAsDouble(at[0], at[1]) * values[i];
            for (int j = 0; j < values.length; j++) {
                row[unknowns[cell][j]] +=
                        area * (gradients[2 * i] * gradients[2 * j] + gradients[2 * i + 1] * gradients[2 * j + 1]);
            }
        }
    }

    private double distance(double[] solution, DoubleBinaryOperator exact) {
        Quadrature rule = Quadrature.of(element.shape(), 2 * element.degree() + 4);
        double sum = 0;
        for (int cell = 0; cell < unknowns.length; cell++) {
            for (int point = 0; point < rule.size(); point++) {
                double xi = rule.xi(point);
                double eta = rule.eta(point);
                double[] at = place(cell, xi, eta);
                double[] values = element.values(xi, eta);
                double error = exact.applyAsDouble(at[0], at[1]);
                for (int i = 0; i < values.length; i++) {
                    error -= values[i] * solution[unknowns[cell][i]];
                }
                sum += rule.weight(point) * jacobian(cell, xi, eta).determinant() * error * error;
            }
        }
        return Math.sqrt(sum);
    }

    private int unknownAt(double[] place) {
        for (int i = places.size() - 1; i >= 0; i--) {
            if (Math.abs(places.get(i)[0] - place[0]) + Math.abs(places.get(i)[1] - place[1])
                    < ReferenceCell.ROUNDING) {
                return i;
            }
        }
        places.add(place);
        return places.size() - 1;
    }

    private double[] place(int cell, double xi, double eta) {
        double[] weights = reference.weights(xi, eta);
        double[] place = new double[2];
        for (int k = 0; k < weights.length; k++) {
            place[0] += weights[k] * mesh.x(mesh.corner(cell, k));
            place[1] += weights[k] * mesh.y(mesh.corner(cell, k));
        }
        return place;
    }

    /** The map is linear in each coordinate, so differences over a unit step are its exact derivatives. */
    private Jacobian jacobian(int cell, double xi, double eta) {
        double[] here = place(cell, xi, eta);
        double[] right = place(cell, xi + 1, eta);
        double[] up = place(cell, xi, eta + 1);
        return new Jacobian(right[0] - here[0], up[0] - here[0], right[1] - here[1], up[1] - here[1]);
    }

    private record Jacobian(double xXi, double xEta, double yXi, double yEta) {
        double determinant() {
            return xXi * yEta - xEta * yXi;
        }

        double[] toPhysical(double[] gradients) {
            double[] physical = new double[gradients.length];
            for (int i = 0; i < gradients.length; i += 2) {
                physical[i] = (yEta * gradients[i] - yXi * gradients[i + 1]) / determinant();
                physical[i + 1] = (xXi * gradients[i + 1] - xEta * gradients[i]) / determinant();
            }
            return physical;
        }
    }
}
