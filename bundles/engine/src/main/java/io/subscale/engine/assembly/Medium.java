package io.subscale.engine.assembly;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Points;
import io.subscale.engine.space.Space;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What carries the transported quantity during a step: how much each place holds, and how its flow was mended.
 *
 * @param before the capacity at the step's start
 * @param after that at its end; the same object unless the equation is to account for the change
 * @param timing the step
 * @param axisymmetric whether integrals are weighted by {@code 2 pi y}
 * @param mending the correction of the flow, if continuity is enforced
 */
public record Medium(Capacity before, Capacity after, Timing timing, boolean axisymmetric, Optional<Mending> mending) {
    static Medium still(Capacity capacity, double time, boolean axisymmetric) {
        return new Medium(capacity, capacity, Timing.instant(time), axisymmetric, Optional.empty());
    }

    /** Whether the capacity changes within the step. */
    public boolean moves() {
        return !before.equals(after);
    }

    /** The edges that water has crossed so far, if continuity is enforced. */
    BitSet open() {
        return mending.map(present -> present.open).orElse(new BitSet());
    }

    boolean isUnit() {
        return !moves() && !axisymmetric && after.isUniform() && after.level(0) == 1;
    }

    boolean isUniform() {
        return !moves() && !axisymmetric && after.isUniform();
    }

    boolean isAllDry() {
        return before.span().high() == 0 && after.span().high() == 0;
    }

    public boolean hasDryCells() {
        return after.span().low() == 0;
    }

    /** The capacity at a cell's centroid at the step's end; 0 if it is dry then. */
    public double capacity(int cell) {
        return after.level(cell);
    }

    /** Whether a cell holds anything at either end of the step. */
    public boolean takesPart(int cell) {
        return before.level(cell) > 0 || after.level(cell) > 0;
    }

    /** The length of the ring at a height; 1 in a plane problem. */
    double ring(double y) {
        return axisymmetric ? 2 * Math.PI * Math.max(0, y) : 1;
    }

    /**
     * Fills in the mean capacity, the one that multiplies du/dt, and its rate of change. With the weights of the second
     * reversed, {@code storage (u' - u) + (after - before) stage} is exactly the change of the amount.
     */
    void weigh(Points points, double[] capacity, double[] storage, double[] growth) {
        after.evaluate(points, capacity);
        if (moves()) {
            before.evaluate(points, storage);
        }
        for (int i = 0; i < points.count(); i++) {
            double ring = ring(points.y()[i]);
            double later = ring * capacity[i];
            if (moves()) {
                double earlier = ring * storage[i];
                storage[i] = timing.theta() * earlier + (1 - timing.theta()) * later;
                growth[i] = (later - earlier) / timing.length();
                capacity[i] = (earlier + later) / 2;
            } else {
                capacity[i] = later;
            }
        }
    }

    /** The integral of a capacity against each shape function, over some cells. */
    double[] volumes(Capacity capacity, Space space, Rules rules, IntPredicate cells) {
        double[] volumes = new double[space.size()];
        boolean thirds = rules.triangle().linear && capacity.isCellwise() && !axisymmetric;
        Mesh mesh = space.mesh();
        IntStream.Builder others = IntStream.builder();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            if (capacity.level(cell) > 0 && cells.test(cell)) {
                if (thirds && mesh.cornerCount(cell) == 3) {
                    double third = capacity.level(cell) * mesh.area(cell) / 3;
                    volumes[mesh.corner(cell, 0)] += third;
                    volumes[mesh.corner(cell, 1)] += third;
                    volumes[mesh.corner(cell, 2)] += third;
                } else {
                    others.add(cell);
                }
            }
        }
        Points points = new Points(Coefficient.BLOCK + rules.mostPoints());
        double[] values = new double[points.x().length];
        CellWalk.run(
                space,
                rules,
                points,
                timing.to(),
                others.build().toArray(),
                () -> capacity.evaluate(points, values),
                (cell, map, table, first) -> {
                    for (int q = 0; q < table.points; q++) {
                        double weight = table.weights[q]
                                * map.determinant(table.xi[q], table.eta[q])
                                * values[first + q]
                                * ring(points.y()[first + q]);
                        for (int k = 0; k < table.nodes; k++) {
                            volumes[space.node(cell, k)] += weight * table.values[q * table.nodes + k];
                        }
                    }
                });
        return volumes;
    }
}
