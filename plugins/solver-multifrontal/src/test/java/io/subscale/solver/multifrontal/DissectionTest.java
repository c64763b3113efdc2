package io.subscale.solver.multifrontal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.solver.SparsePattern;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The quality of the ordering, by the operations of the factorization. */
class DissectionTest {
    /** What METIS 5.1's METIS_NodeND reaches on 601 by 301 points, as twice the sum of the squared column counts. */
    private static final double METIS_TRIANGLES = 2.73e9;

    private static final double METIS_QUADRILATERALS = 2.89e9;

    @Test
    void gridsOfAnyShapeCostWhatMetisReaches() {
        for (boolean quadrilaterals : new boolean[] {false, true}) {
            SparsePattern grid = Graphs.grid(601, 301, quadrilaterals, (x, y) -> x, (x, y) -> y);
            double bound = 1.1 * (quadrilaterals ? METIS_QUADRILATERALS : METIS_TRIANGLES);
            requireAtMost(bound, "square cells", grid);
            requireAtMost(
                    bound,
                    "thin skewed cells",
                    moved(grid, (x, y) -> 955 * x - 0.3 * y, (x, y) -> 300 * x + 0.955 * y));
            requireAtMost(
                    bound,
                    "a layer at a wall",
                    moved(grid, (x, y) -> x < 300 ? x : 300 + 1e-6 * (x - 300), (x, y) -> y));
            requireAtMost(
                    bound,
                    "a layer around a disk",
                    moved(grid, (x, y) -> radius(y) * Math.cos(x / 100), (x, y) -> radius(y) * Math.sin(x / 100)));
            requireAtMost(bound, "coincident points", moved(grid, (x, y) -> 0, (x, y) -> 0));
        }
    }

    @Test
    void aFanAroundOneVertexCostsLittleMoreThanItsRim() {
        int size = 20_000;
        List<int[]> edges = new ArrayList<>();
        for (int vertex = 1; vertex < size; vertex++) {
            edges.add(new int[] {0, vertex});
            edges.add(new int[] {vertex - 1, vertex});
        }
        double[] x = IntStream.range(0, size)
                .mapToDouble(i -> i == 0 ? 0 : Math.cos(6.0 * i / size))
                .toArray();
        double[] y = IntStream.range(0, size)
                .mapToDouble(i -> i == 0 ? 0 : Math.sin(6.0 * i / size))
                .toArray();
        requireAtMost(500.0 * size, "a fan", Graphs.of(edges, x, y));
    }

    @Test
    void theMemoryEstimateIsTheFactorsAndALittleMore() {
        SparsePattern grid = Graphs.triangles(300, 300);
        double factors = fronts(grid).stream()
                .mapToDouble(front -> Float.BYTES * front.pivots() * (front.size + front.boundary()))
                .sum();
        long estimate = new Multifrontal().memoryBytes(grid.size(), grid.entries());
        assertTrue(estimate > factors && estimate < 1.3 * factors, estimate + " against " + factors);
    }

    private static double radius(double row) {
        return 1 + 1e-5 * Math.exp(row / 25);
    }

    private static SparsePattern moved(SparsePattern grid, DoubleBinaryOperator toX, DoubleBinaryOperator toY) {
        return new SparsePattern(
                grid.rowStart(),
                grid.columns(),
                IntStream.range(0, grid.size())
                        .mapToDouble(i -> toX.applyAsDouble(grid.x()[i], grid.y()[i]))
                        .toArray(),
                IntStream.range(0, grid.size())
                        .mapToDouble(i -> toY.applyAsDouble(grid.x()[i], grid.y()[i]))
                        .toArray());
    }

    private static void requireAtMost(double bound, String mesh, SparsePattern pattern) {
        double operations = 0;
        for (Front front : fronts(pattern)) {
            for (long rest = front.boundary(); rest < front.size; rest++) {
                operations += 2.0 * rest * rest;
            }
        }
        assertTrue(operations <= bound, operations + " operations on " + mesh);
    }

    private static List<Front> fronts(SparsePattern pattern) {
        return AssemblyTree.of(pattern).schedule.tasks().stream()
                .flatMap(task -> List.of(task.fronts).stream())
                .toList();
    }
}
