package io.subscale.engine.measure;

import io.subscale.api.problem.Points;
import io.subscale.api.result.Errors;
import io.subscale.engine.assembly.Coefficient;
import io.subscale.engine.assembly.Rules;
import io.subscale.engine.space.CellMap;
import io.subscale.engine.space.Space;
import io.subscale.engine.space.Tabulation;
import io.subscale.library.parallel.Parallel;
import java.util.Arrays;

/** The distance of a solution from an exact one. */
final class ErrorNorms {
    /** The square of the error's leading term has degree 2 p + 2; two more catch some of a layer. */
    private static final int EXTRA_DEGREES = 4;

    private final Space space;
    private final Coefficient exact;
    private final double[] u;
    private final double time;
    private final Rules rules;
    private final double[] nodalError;

    /** Errors are squared in units of this, so that neither tiny nor huge ones leave the range of doubles. */
    private final double unit;

    ErrorNorms(Space space, Coefficient exact, double[] u, double time) {
        this.space = space;
        this.exact = exact;
        this.u = u;
        this.time = time;
        rules = Rules.of(space, EXTRA_DEGREES);
        nodalError = exact.at(space.x(), space.y(), space.cellOfNode(), time);
        double size = Math.max(largest(u), largest(nodalError));
        unit = size > 0 ? size : 1;
        Arrays.setAll(nodalError, node -> u[node] - nodalError[node]);
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    Errors errors() {
        int cells = space.mesh().cellCount();
        double[] nodalSquares = new double[Parallel.rangeCount(cells)];
        double squares = Parallel.sum(cells, (from, to) -> {
            double[] sums = integrate(from, to);
            nodalSquares[Parallel.rangeIndex(from)] = sums[1];
            return sums[0];
        });
        return new Errors(
                unit * Math.sqrt(squares),
                unit * Math.sqrt(Arrays.stream(nodalSquares).sum()),
                largest(nodalError));
    }

    /** The integrals of the squared error and of the squared nodal error over some cells. */
    private double[] integrate(int from, int to) {
        int blockCells = Math.max(1, Coefficient.BLOCK / rules.mostPoints());
        Points points = new Points(blockCells * rules.mostPoints());
        double[] truth = new double[points.x().length];
        CellMap map = new CellMap(space.mesh());
        double[] sums = new double[2];
        for (int first = from; first < to; first += blockCells) {
            int last = Math.min(to, first + blockCells);
            int count = 0;
            for (int cell = first; cell < last; cell++) {
                count = rules.place(space, cell, map, points, count);
            }
            points.use(count, time);
            exact.evaluate(points, truth);
            int at = 0;
            for (int cell = first; cell < last; cell++) {
                at += add(cell, map.onto(cell), truth, at, sums);
            }
        }
        return sums;
    }

    private int add(int cell, CellMap map, double[] truth, int at, double[] sums) {
        Tabulation table = rules.at(space, cell);
        for (int q = 0; q < table.points; q++) {
            double error = -truth[at + q];
            double nodal = 0;
            for (int k = 0; k < table.nodes; k++) {
                error += table.values[q * table.nodes + k] * u[space.node(cell, k)];
                nodal += table.values[q * table.nodes + k] * nodalError[space.node(cell, k)];
            }
            double weight = table.weights[q] * map.determinant(table.xi[q], table.eta[q]);
            sums[0] += weight * (error / unit) * (error / unit);
            sums[1] += weight * (nodal / unit) * (nodal / unit);
        }
        return table.points;
    }
}
