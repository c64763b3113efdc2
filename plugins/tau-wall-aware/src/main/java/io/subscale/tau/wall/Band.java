package io.subscale.tau.wall;

import static java.util.Objects.requireNonNull;

import io.subscale.api.tau.Domain;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The cells near outflow walls, with the taus that best satisfy the balances of their nodes. A run makes it once, before
 * the JIT compiler has seen it, so its classes read fields and arrays where others would call accessors.
 */
final class Band {
    /** Doubling tau on a cell costs as much as a residual of 0.1% of the jump across the layer. */
    private static final double PENALTY = 1e-6;

    private final Domain domain;
    private final Reach reach;
    private final Map<Integer, Piece> pieces = new HashMap<>();

    /** The cells that have a part in a balance. */
    private final BitSet fitted = new BitSet();

    private final double[] changes;

    Band(Domain domain, List<Wall> walls, Reach reach) {
        this.domain = domain;
        this.reach = reach;
        List<Balance> balances = new ArrayList<>();
        for (Shore.Node node : Shore.nodes(domain, walls)) {
            addBalance(node, balances);
        }
        double[] floors = new double[pieces.size()];
        double[] ceilings = new double[pieces.size()];
        for (Piece piece : pieces.values()) {
            floors[piece.number] = piece.leastFactor - 1;
            ceilings[piece.number] = piece.greatestFactor - 1;
        }
        changes = new LeastSquares(balances, PENALTY, floors, ceilings).solve();
    }

    private void addBalance(Shore.Node node, List<Balance> balances) {
        int[] cells = node.cells();
        Piece[] around = new Piece[cells.length];
        for (int k = 0; k < cells.length; k++) {
            around[k] = piece(cells[k]);
        }
        if (new Patch(node.vertex(), around).addBalance(node.walls(), balances)) {
            for (int cell : cells) {
                fitted.set(cell);
            }
        }
    }

    private Piece piece(int cell) {
        Piece piece = pieces.get(cell);
        if (piece == null) {
            piece = new Piece(pieces.size(), domain, cell, reach);
            pieces.put(cell, piece);
        }
        return piece;
    }

    boolean holds(int cell) {
        return fitted.get(cell);
    }

    /** Of a cell that it {@link #holds}. */
    double tau(int cell) {
        Piece piece = requireNonNull(pieces.get(cell));
        return piece.tau * (1 + changes[piece.number]);
    }
}
