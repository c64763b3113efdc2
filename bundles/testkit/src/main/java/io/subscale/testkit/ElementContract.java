package io.subscale.testkit;

import static io.subscale.testkit.ReferenceCell.ROUNDING;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.element.Element;
import io.subscale.api.element.Quadrature;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The contract of an {@link Element}: a nodal basis that sums to one, holds the polynomials of its degree and is
 * continuous between cells, with the right gradients and quadrature. On distorted meshes it passes the patch test and
 * converges in L2 at the order {@code degree() + 1}.
 */
@ConsumerType
public abstract class ElementContract extends PluginContract<Element> {
    /** For subclasses. */
    protected ElementContract() {}

    @Test
    final void listsItsCornersFirst() {
        ReferenceCell cell = new ReferenceCell(plugin().shape());
        double[] nodes = plugin().nodes();
        double[] corners = IntStream.range(0, cell.shape().corners())
                .mapToObj(k -> cell.along(k, 0))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        assertArrayEquals(
                corners,
                Arrays.copyOf(nodes, Math.min(nodes.length, corners.length)),
                ROUNDING,
                "nodes() must start with the reference corners " + Arrays.toString(corners));
    }

    @Test
    final void isOneAtItsOwnNodeAndZeroAtTheOthers() {
        Element element = plugin();
        double[] nodes = element.nodes();
        for (int node = 0; node < nodes.length / 2; node++) {
            double[] expected = new double[nodes.length / 2];
            expected[node] = 1;
            assertArrayEquals(
                    expected,
                    element.values(nodes[2 * node], nodes[2 * node + 1]),
                    ROUNDING,
                    "At node " + node + " only shape function " + node + " may differ from 0, and it must be 1. Are"
                            + " nodes() and values() in the same order?");
        }
    }

    @Test
    final void isAPartitionOfUnity() {
        for (double[] at : innerPoints()) {
            assertEquals(
                    1,
                    Arrays.stream(plugin().values(at[0], at[1])).sum(),
                    ROUNDING,
                    "The shape functions must sum to 1, or constants are lost; they do not at " + Arrays.toString(at));
        }
    }

    @Test
    final void holdsEveryPolynomialOfItsDegree() {
        Element element = plugin();
        assertTrue(element.degree() >= 1, "An element must hold linear functions: degree() is at least 1.");
        for (int p = 0; p <= element.degree(); p++) {
            for (int q = 0; p + q <= element.degree(); q++) {
                for (double[] at : innerPoints()) {
                    assertEquals(
                            Math.pow(at[0], p) * Math.pow(at[1], q),
                            interpolatedMonomial(element, p, q, at),
                            ROUNDING,
                            "degree() is " + element.degree() + ", but the element does not hold xi^" + p + " eta^"
                                    + q);
                }
            }
        }
    }

    @Test
    final void hasTheGradientsOfItsValues() {
        Element element = plugin();
        double step = 1e-6;
        for (double[] at : innerPoints()) {
            double[] gradients = element.gradients(at[0], at[1]);
            assertEquals(element.nodes().length, gradients.length, "gradients() must give two numbers for each node");
            for (int i = 0; i < gradients.length; i++) {
                double dXi = i % 2 == 0 ? step : 0;
                double dEta = step - dXi;
                double rise = element.values(at[0] + dXi, at[1] + dEta)[i / 2]
                        - element.values(at[0] - dXi, at[1] - dEta)[i / 2];
                assertEquals(
                        rise / (2 * step),
                        gradients[i],
                        1e-6,
                        "Entry " + i + " of gradients() must be d/d" + (i % 2 == 0 ? "xi" : "eta")
                                + " of shape function " + i / 2 + ", but is not at " + Arrays.toString(at));
            }
        }
    }

    /** A neighbour runs through a common side backwards, and may know it as any of its own sides. */
    @Test
    final void isContinuousBetweenCells() {
        Element element = plugin();
        ReferenceCell cell = new ReferenceCell(element.shape());
        for (int side = 0; side < cell.shape().corners(); side++) {
            for (double fraction : new double[] {0.13, 0.41, 0.78}) {
                assertEquals(
                        trace(element, 0, 1 - fraction, true),
                        trace(element, side, fraction, false),
                        ROUNDING,
                        "A function jumps between cells where side " + side + " meets side 0. Place nodes alike on"
                                + " every side, symmetrically about its middle, and let the shape functions of all"
                                + " other nodes vanish on it.");
            }
        }
    }

    @Test
    final void integratesProductsOfShapeFunctionsExactly() {
        Element element = plugin();
        assertArrayEquals(
                massMatrix(element, Quadrature.of(element.shape(), 2 * element.degree() + 12)),
                massMatrix(element, element.quadrature()),
                ROUNDING,
                "quadrature() must be exact for the product of any two shape functions. Override it with"
                        + " Quadrature.of(shape(), twice the highest degree in values()).");
    }

    @Test
    final void passesThePatchTest() {
        assertEquals(
                0,
                new PoissonProblem(plugin(), 3).error((x, y) -> 1 + 2 * x - 3 * y, (x, y) -> 0),
                ROUNDING,
                "The patch test fails: a linear solution is not reproduced on a distorted mesh. The other checks say"
                        + " whether values, gradients or continuity are at fault. The error");
    }

    @Test
    final void convergesAtTheOrderOfItsDegree() {
        Element element = plugin();
        DoubleBinaryOperator exact = (x, y) -> Math.sin(2 * x + 0.3) * Math.cos(3 * y - 1);
        DoubleBinaryOperator source = (x, y) -> 13 * exact.applyAsDouble(x, y);
        int boxes = Math.max(3, 8 / Math.max(1, element.degree()));
        double coarse = new PoissonProblem(element, boxes).error(exact, source);
        double fine = new PoissonProblem(element, 2 * boxes).error(exact, source);
        double order = Math.log(coarse / fine) / Math.log(2);
        assertTrue(
                order > element.degree() + 0.75 || fine < ROUNDING,
                "An element of degree " + element.degree() + " must converge at order " + (element.degree() + 1)
                        + " in L2, but halving h took the error from " + coarse + " to " + fine + ": order " + order);
    }

    @Test
    final void isRepeatableOnManyThreads() throws Exception {
        Element element = plugin();
        Repeatability.acrossThreads(variant -> new double[][] {
            element.values(0.1 * variant, 0.2), element.gradients(0.1 * variant, 0.2), element.nodes()
        });
        double[] first = element.values(0.1, 0.2);
        double[] kept = first.clone();
        element.values(0.3, 0.4);
        assertArrayEquals(kept, first, "A later call changed an array that values() had returned. Return a new one.");
    }

    /**
     * The value on a side of a function whose nodal values depend on the place along that side alone; the nodes off the
     * side get values that differ from cell to cell.
     */
    private static double trace(Element element, int side, double fraction, boolean asNeighbour) {
        ReferenceCell cell = new ReferenceCell(element.shape());
        double[] nodes = element.nodes();
        double[] start = cell.along(side, asNeighbour ? 1 : 0);
        double[] end = cell.along(side, asNeighbour ? 0 : 1);
        double[] at = cell.along(side, fraction);
        double[] values = element.values(at[0], at[1]);
        double sum = 0;
        for (int node = 0; node < values.length; node++) {
            double xi = nodes[2 * node];
            double eta = nodes[2 * node + 1];
            double along = Math.hypot(xi - start[0], eta - start[1]) / Math.hypot(end[0] - start[0], end[1] - start[1]);
            boolean shared = Math.abs(cell.depth(side, xi, eta)) < ROUNDING;
            sum += values[node] * (shared ? Math.cos(7 * along) : asNeighbour ? 0 : Math.sqrt(2 + node));
        }
        return sum;
    }

    private static double interpolatedMonomial(Element element, int p, int q, double[] at) {
        double[] nodes = element.nodes();
        double[] values = element.values(at[0], at[1]);
        return IntStream.range(0, values.length)
                .mapToDouble(node -> values[node] * Math.pow(nodes[2 * node], p) * Math.pow(nodes[2 * node + 1], q))
                .sum();
    }

    private static double[] massMatrix(Element element, Quadrature rule) {
        int count = element.nodes().length / 2;
        double[] mass = new double[count * count];
        for (int point = 0; point < rule.size(); point++) {
            double[] values = element.values(rule.xi(point), rule.eta(point));
            for (int entry = 0; entry < mass.length; entry++) {
                mass[entry] += rule.weight(point) * values[entry / count] * values[entry % count];
            }
        }
        return mass;
    }

    private List<double[]> innerPoints() {
        Quadrature rule = Quadrature.of(plugin().shape(), 7);
        return IntStream.range(0, rule.size())
                .mapToObj(point -> new double[] {rule.xi(point), rule.eta(point)})
                .toList();
    }
}
