package io.subscale.engine.assembly;

import io.subscale.engine.space.CellMap;
import io.subscale.engine.space.Layout;
import io.subscale.engine.space.Space;
import io.subscale.engine.space.Strips;
import io.subscale.engine.space.Tabulation;
import io.subscale.library.parallel.Parallel;
import java.util.Arrays;

/** The integrals of {@code (s grad(p), grad(v)) = (s a, grad(v)) - (ds/dt, v)}, for a capacity that is constant on cells. */
final class Poisson {
    private final Layout layout;
    private final Space space;
    private final Equation equation;
    private final Rules rules;
    private final double time;

    Poisson(Layout layout, Equation equation, Rules rules, double time) {
        this.layout = layout;
        this.space = layout.space();
        this.equation = equation;
        this.rules = rules;
        this.time = time;
    }

    /** Adds to the right-hand side, and to the matrix unless that is empty. Returns the integral of the square of {@code s a}. */
    double assemble(double[] matrix, double[] rhs) {
        double[] squares = new double[layout.strips().count()];
        Parallel.parts(squares.length, strip -> {
            Strip own = new Strip(strip, matrix, rhs);
            int[] cells = CellWalk.chosen(layout.strips().cells(strip), equation.medium()::takesPart);
            CellWalk.run(space, rules, own.samples.points, time, cells, own.samples::evaluateFlow, own::add);
            squares[strip] = own.squaredFlow;
        });
        return Arrays.stream(squares).sum();
    }

    /** The integral of the square of {@code s grad(p)}. */
    double squaredChange(double[] potential) {
        Medium medium = equation.medium();
        return Parallel.sum(space.mesh().cellCount(), (from, to) -> {
            CellMap map = new CellMap(space.mesh());
            double[] dx = new double[space.elements().mostNodes()];
            double[] dy = new double[dx.length];
            double sum = 0;
            for (int cell = from; cell < to; cell++) {
                double capacity = (medium.before().level(cell) + medium.after().level(cell)) / 2;
                sum += capacity == 0 ? 0 : capacity * capacity * squaredSlope(cell, map.onto(cell), potential, dx, dy);
            }
            return sum;
        });
    }

    private double squaredSlope(int cell, CellMap map, double[] potential, double[] dx, double[] dy) {
        Tabulation table = rules.at(space, cell);
        double sum = 0;
        double density = 0;
        for (int q = 0; q < table.points; q++) {
            if (q == 0 || !table.linear) {
                double determinant = differentiate(map, table, q, dx, dy);
                double byX = 0;
                double byY = 0;
                for (int k = 1; k < table.nodes; k++) {
                    double rise = potential[space.node(cell, k)] - potential[space.node(cell, 0)];
                    byX += rise * dx[k];
                    byY += rise * dy[k];
                }
                density = determinant * (byX * byX + byY * byY);
            }
            sum += table.weights[q] * density * equation.medium().ring(map.y(table.xi[q], table.eta[q]));
        }
        return sum;
    }

    /** Writes the rows of one strip. */
    private final class Strip {
        private final Samples samples = new Samples(equation, Coefficient.BLOCK + rules.mostPoints());
        private final double[] dx = new double[space.elements().mostNodes()];
        private final double[] dy = new double[dx.length];
        private final double[] load = new double[dx.length];
        private final double[] local = new double[dx.length * dx.length];
        private final int[] nodes = new int[dx.length];
        private final Strips strips = layout.strips();
        private final int number;
        private final double[] matrix;
        private final double[] rhs;
        private double squaredFlow;

        Strip(int number, double[] matrix, double[] rhs) {
            this.number = number;
            this.matrix = matrix;
            this.rhs = rhs;
        }

        void add(int cell, CellMap map, Tabulation table, int first) {
            int n = table.nodes;
            Arrays.fill(local, 0);
            Arrays.fill(load, 0);
            double squares = 0;
            // Where the gradients are constant, all points are summed before they are multiplied out.
            int together = table.linear ? table.points : 1;
            for (int from = 0; from < table.points; from += together) {
                double determinant = differentiate(map, table, from, dx, dy);
                double flowX = 0;
                double flowY = 0;
                double capacity = 0;
                for (int q = from; q < from + together; q++) {
                    int at = first + q;
                    double weight = table.weights[q] * determinant;
                    double x = samples.velocityX[at];
                    double y = samples.velocityY[at];
                    flowX += weight * x;
                    flowY += weight * y;
                    capacity += weight * samples.capacity[at];
                    squares += weight
                            * (x * x + y * y)
                            / equation.medium().ring(samples.points.y()[at]);
                    for (int i = 0; i < n; i++) {
                        load[i] -= weight * samples.growth[at] * table.values[q * n + i];
                    }
                }
                for (int i = 0; i < n; i++) {
                    load[i] += flowX * dx[i] + flowY * dy[i];
                    for (int j = 0; j < n && matrix.length > 0; j++) {
                        local[i * n + j] += capacity * (dx[i] * dx[j] + dy[i] * dy[j]);
                    }
                }
            }
            for (int i = 0; i < n; i++) {
                nodes[i] = space.node(cell, i);
            }
            squaredFlow += strips.owner(nodes[0]) == number ? squares : 0;
            scatter(n);
        }

        private void scatter(int n) {
            int[] start = layout.pattern().rowStart();
            int[] columns = layout.pattern().columns();
            for (int i = 0; i < n; i++) {
                int row = nodes[i];
                if (strips.owner(row) == number) {
                    rhs[row] += load[i];
                    for (int j = 0; j < n && matrix.length > 0; j++) {
                        int entry = start[row];
                        while (columns[entry] != nodes[j]) {
                            entry++;
                        }
                        matrix[entry] += local[i * n + j];
                    }
                }
            }
        }
    }

    /** Writes the gradients of the shape functions at a point of a rule, and returns the determinant there. */
    private static double differentiate(CellMap map, Tabulation table, int q, double[] dx, double[] dy) {
        double xi = table.xi[q];
        double eta = table.eta[q];
        double determinant = map.determinant(xi, eta);
        double inverse = 1 / determinant;
        for (int k = 0; k < table.nodes; k++) {
            int at = q * table.nodes + k;
            dx[k] = (table.dXi[at] * map.dyDeta(xi) - table.dEta[at] * map.dyDxi(eta)) * inverse;
            dy[k] = (table.dEta[at] * map.dxDxi(eta) - table.dXi[at] * map.dxDeta(xi)) * inverse;
        }
        return determinant;
    }
}
