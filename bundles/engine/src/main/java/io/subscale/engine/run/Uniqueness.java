package io.subscale.engine.run;

import io.subscale.api.InputException;
import io.subscale.api.solver.SparsePattern;
import io.subscale.engine.assembly.Terms;
import io.subscale.engine.assembly.Walls;
import io.subscale.engine.measure.Flow;
import io.subscale.engine.work.Words;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Refuses steady problems that have no unique solution, for which a solver would return rounding error. */
final class Uniqueness {
    private static final String NOT_UNIQUE = "the problem has no unique solution: ";

    private Uniqueness() {}

    static void check(SparsePattern pattern, Walls walls, Terms terms, Flow flow) {
        // Every piece of a mesh has a boundary, so where all of it is fixed the search for pieces can be spared.
        if (!IntStream.range(0, walls.edgeCount()).allMatch(walls::isFixedEdge)) {
            checkLevel(pattern, walls, terms);
        }
        if (terms.stabilization().values().hasDiffusion()) {
            return;
        }
        flow.openInlets().ifPresent(inlets -> {
            throw new InputException(
                    "boundary",
                    NOT_UNIQUE + "there is no diffusion, and flow enters through " + inlets + " with no condition",
                    "Give a value or an inflow there.");
        });
        if (terms.operator().decay.length == 0 && flow.isEnclosed()) {
            throw new InputException(
                    "equation.diffusion",
                    NOT_UNIQUE + "there is no diffusion or reaction, and no flow crosses the boundary",
                    "Give a positive diffusion, or follow the problem in time.");
        }
    }

    /** Every connected piece of the mesh needs something that sets its level, or any constant could be added there. */
    private static void checkLevel(SparsePattern pattern, Walls walls, Terms terms) {
        int[] root = new int[pattern.size()];
        for (int node = 0; node < root.length; node++) {
            root[node] = node;
            join(pattern, node, root);
        }
        BitSet anchored = new BitSet();
        for (int node : walls.fixedNodes()) {
            anchored.set(find(root, node));
        }
        terms.edges().addLoss((node, loss) -> anchored.set(find(root, node)));
        double[] decay = terms.operator().decay;
        for (int node = 0; node < decay.length; node++) {
            if (decay[node] != 0) {
                anchored.set(find(root, node));
            }
        }
        for (int node = 0; node < root.length; node++) {
            if (root[node] == node && !anchored.get(node)) {
                String piece = !anchored.isEmpty()
                        ? " on the separate piece of the mesh at " + Words.point(pattern.x()[node], pattern.y()[node])
                        : "";
                throw new InputException(
                        "boundary",
                        NOT_UNIQUE + "nothing sets the level of u" + piece + ", so any constant could be added",
                        "Add a [[boundary]] entry with a value, a transfer, or an inflow where the flow enters; or a"
                                + " reaction.");
            }
        }
    }

    /** Joins a node's set with those of its neighbours of lower number. */
    private static void join(SparsePattern pattern, int node, int[] root) {
        int own = node;
        for (int entry = pattern.rowStart()[node]; pattern.columns()[entry] < node; entry++) {
            int other = find(root, pattern.columns()[entry]);
            root[Math.max(own, other)] = Math.min(own, other);
            own = Math.min(own, other);
        }
    }

    private static int find(int[] root, int node) {
        int at = node;
        while (root[at] != at) {
            root[at] = root[root[at]];
            at = root[at];
        }
        return at;
    }
}
