package io.subscale.engine.run;

import io.subscale.api.solver.Analysis;
import io.subscale.api.solver.SparsePattern;
import io.subscale.engine.assembly.FlowMender;
import io.subscale.engine.assembly.Walls;
import io.subscale.engine.space.Layout;
import io.subscale.engine.work.Ledger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes the linear systems of one run, remembers what the summary says of them, and closes those left open. */
final class Systems implements AutoCloseable {
    private final Layout layout;
    private final Walls walls;
    private final Ordering ordering;
    private final Ledger ledger;
    private final List<LinearSystem> open = new ArrayList<>();
    private double worstResidual;
    private String blas = "none";

    Systems(Layout layout, Walls walls, Ordering ordering, Ledger ledger) {
        this.layout = layout;
        this.walls = walls;
        this.ordering = ordering;
        this.ledger = ledger;
    }

    SparsePattern pattern() {
        return layout.pattern();
    }

    int[] fixedNodes() {
        return walls.fixedNodes();
    }

    /** Takes over a matrix and factors it. */
    LinearSystem factor(double[] matrix) {
        return factor(matrix, walls.fixedNodes());
    }

    /** Solves one system after another with no fixed node. */
    FlowMender.Solver unconstrained() {
        List<LinearSystem> kept = new ArrayList<>();
        return (matrix, rhs) -> {
            if (matrix.length > 0) {
                kept.add(
                        kept.isEmpty()
                                ? factor(matrix, new int[0])
                                : replace(Optional.of(kept.remove(0)), matrix, new int[0]));
            }
            return kept.get(0).solve(rhs, Stage.NONE, Stage.NONE);
        };
    }

    /** Takes over one of a series of like matrices, and the system of the one before it. */
    LinearSystem replace(Optional<LinearSystem> previous, double[] matrix) {
        return replace(previous, matrix, walls.fixedNodes());
    }

    private LinearSystem replace(Optional<LinearSystem> previous, double[] matrix, int[] fixedNodes) {
        try {
            return open(
                    matrix,
                    fixedNodes,
                    previous,
                    (analysis, values, rowScale) -> analysis.refactor(
                            values, previous.filter(this::forget).map(LinearSystem::factorization)));
        } finally {
            previous.ifPresent(this::release);
        }
    }

    private LinearSystem factor(double[] matrix, int[] fixedNodes) {
        return open(matrix, fixedNodes, Optional.empty(), Analysis::factor);
    }

    private LinearSystem open(
            double[] matrix, int[] fixedNodes, Optional<LinearSystem> replaced, LinearSystem.Factoring factoring) {
        LinearSystem system = new LinearSystem(pattern(), fixedNodes, matrix, ordering, ledger, replaced, factoring);
        open.add(system);
        return system;
    }

    void release(LinearSystem system) {
        if (forget(system)) {
            system.close();
        }
    }

    private boolean forget(LinearSystem system) {
        if (!open.contains(system)) {
            return false;
        }
        blas = blas();
        worstResidual = Math.max(worstResidual, system.worstResidual());
        return open.remove(system);
    }

    double worstResidual() {
        return open.stream().mapToDouble(LinearSystem::worstResidual).reduce(worstResidual, Math::max);
    }

    String blas() {
        return open.isEmpty() ? blas : open.get(open.size() - 1).blas();
    }

    @Override
    public void close() {
        List.copyOf(open).forEach(this::release);
    }
}
