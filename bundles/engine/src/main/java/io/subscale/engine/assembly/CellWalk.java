package io.subscale.engine.assembly;

import io.subscale.api.problem.Points;
import io.subscale.engine.space.CellMap;
import io.subscale.engine.space.Space;
import io.subscale.engine.space.Tabulation;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Visits cells in order, with their quadrature points placed and sampled a block at a time. */
final class CellWalk {
    /** Work on a cell whose points start at position {@code first} of the block. */
    @FunctionalInterface
    interface Visitor {
        void visit(int cell, CellMap map, Tabulation table, int first);
    }

    private CellWalk() {}

    /** Those of some cells that pass a test. */
    static int[] chosen(int[] cells, IntPredicate test) {
        int[] chosen = new int[cells.length];
        int count = 0;
        for (int cell : cells) {
            chosen[count] = cell;
            count += test.test(cell) ? 1 : 0;
        }
        return Arrays.copyOf(chosen, count);
    }

    static void run(
            Space space, Rules rules, Points points, double time, int[] cells, Runnable sample, Visitor visitor) {
        CellMap map = new CellMap(space.mesh());
        int next = 0;
        while (next < cells.length) {
            int count = 0;
            for (; next < cells.length && count + rules.mostPoints() <= points.x().length; next++) {
                count = rules.place(space, cells[next], map, points, count);
            }
            points.use(count, time);
            sample.run();
            int first = 0;
            while (first < count) {
                int own = points.cells()[first];
                Tabulation table = rules.at(space, own);
                visitor.visit(own, map.onto(own), table, first);
                first += table.points;
            }
        }
    }
}
