package io.subscale.tau.wall;

import io.subscale.api.mesh.EdgeGroup;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.tau.Cell;
import io.subscale.api.tau.Domain;
import io.subscale.api.tau.MutableCell;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The nodes and cells near outflow walls, and the changes of tau there that best satisfy the nodes' balances. */
final class Band {
    /** Rings of nodes with balances. At a Péclet number of 1 a layer falls to 0.25% over three cells. */
    private static final int RINGS = 3;

    /** Doubling tau on a cell costs as much as a residual of 0.1% of the jump across the layer. */
    private static final double PENALTY = 1e-6;

    /** The most by which tau is multiplied. Flow at two degrees to a wall needs as much. */
    private static final double MOST = 32;

    /** The same with a time derivative: a larger tau can make a node's mass negative, and the solution grow. */
    private static final double MOST_UNSTEADY = 2;

    private final Domain domain;
    private final Mesh mesh;
    private final Map<Integer, List<Integer>> cellsAround = new HashMap<>();
    private final Map<Integer, List<Wall>> wallsNear = new LinkedHashMap<>();
    private final Map<Integer, Piece> pieces = new LinkedHashMap<>();

    Band(Domain domain) {
        this.domain = domain;
        mesh = domain.mesh();
        for (List<Side> sides : Outflow.walls(domain)) {
            spread(sides);
        }
    }

    /** Places the vertices beside a wall, ring by ring. The last ring serves only as neighbours. */
    private void spread(List<Side> sides) {
        Wall wall = new Wall(mesh, sides);
        Map<Integer, Integer> cellOfVertex = new LinkedHashMap<>();
        for (Side side : sides) {
            cellOfVertex.put(side.start(), side.cell());
            cellOfVertex.put(side.end(), side.cell());
        }
        for (int ring = 0; ring <= RINGS; ring++) {
            Map<Integer, Integer> next = new LinkedHashMap<>();
            for (Map.Entry<Integer, Integer> entry : cellOfVertex.entrySet()) {
                visit(entry.getKey(), around(entry.getKey(), entry.getValue()), wall, next);
            }
            cellOfVertex = next;
        }
    }

    private void visit(int vertex, List<Integer> cells, Wall wall, Map<Integer, Integer> next) {
        boolean linear = true;
        for (int cell : cells) {
            linear &= domain.degree(cell) == 1;
            for (int k = 0; k < mesh.cornerCount(cell); k++) {
                if (wall.place(mesh.corner(cell, k), vertex)) {
                    next.put(mesh.corner(cell, k), cell);
                }
            }
        }
        if (linear && !domain.isFixed(vertex)) {
            cellsAround.put(vertex, cells);
            List<Wall> walls = wallsNear.getOrDefault(vertex, new ArrayList<>(2));
            walls.add(wall);
            wallsNear.put(vertex, walls);
        }
    }

    /** The cells at a vertex that can be reached from one of them without crossing a wall. */
    private List<Integer> around(int vertex, int first) {
        List<Integer> cells = new ArrayList<>(8);
        cells.add(first);
        for (int next = 0; next < cells.size(); next++) {
            int cell = cells.get(next);
            for (int side = 0; side < mesh.cornerCount(cell); side++) {
                int across = mesh.neighbour(cell, side);
                if ((mesh.corner(cell, side) == vertex || mesh.sideEnd(cell, side) == vertex)
                        && across >= 0
                        && !cells.contains(across)
                        && !Outflow.isFixed(domain, cell, side)) {
                    cells.add(across);
                }
            }
        }
        return cells;
    }

    /** Sets tau on the cells that have a part in a balance, and leaves the others alone. */
    void fit(double[] taus) {
        double extent = extent();
        List<Balance> balances = new ArrayList<>();
        for (Map.Entry<Integer, List<Wall>> node : wallsNear.entrySet()) {
            new Patch(mesh, node.getKey(), piecesAround(node.getKey())).addBalances(node.getValue(), extent, balances);
        }
        double[] floors = new double[pieces.size()];
        double[] ceilings = new double[pieces.size()];
        for (Piece piece : pieces.values()) {
            floors[piece.number()] = leastFactor(piece.cell()) - 1;
            ceilings[piece.number()] = greatestFactor(piece) - 1;
        }
        double[] found = new LeastSquares(balances, PENALTY, floors, ceilings).solve();
        BitSet balanced = new BitSet();
        for (Balance balance : balances) {
            for (int number : balance.cells()) {
                balanced.set(number);
            }
        }
        for (Piece piece : pieces.values()) {
            if (balanced.get(piece.number())) {
                taus[piece.cell().index()] = piece.tau() * (1 + found[piece.number()]);
            }
        }
    }

    /** The root of the mesh's area, by Green's theorem. */
    private double extent() {
        EdgeGroup boundary = mesh.boundary();
        double area = 0;
        for (int edge = 0; edge < boundary.size(); edge++) {
            int start = mesh.corner(boundary.cell(edge), boundary.side(edge));
            int end = mesh.sideEnd(boundary.cell(edge), boundary.side(edge));
            area += ((mesh.x(start) + mesh.x(end)) / 2 - mesh.x(0)) * (mesh.y(end) - mesh.y(start));
        }
        return Math.sqrt(area);
    }

    private List<Piece> piecesAround(int vertex) {
        List<Piece> around = new ArrayList<>(8);
        for (int index : cellsAround.getOrDefault(vertex, List.of())) {
            Piece piece = pieces.get(index);
            if (piece == null) {
                MutableCell cell = new MutableCell();
                domain.load(index, cell);
                piece = new Piece(
                        pieces.size(), cell, touchesWall(index) ? OneDimension.tau(cell) : Interior.tau(cell));
                pieces.put(index, piece);
            }
            around.add(piece);
        }
        return around;
    }

    private boolean touchesWall(int cell) {
        for (int k = 0; k < mesh.cornerCount(cell); k++) {
            if (domain.isFixed(mesh.corner(cell, k))) {
                return true;
            }
        }
        return false;
    }

    /** Where Galerkin's method would oscillate, a cell keeps up to half of its stabilization. */
    private static double leastFactor(Cell cell) {
        return Math.max(0, 1 - 1 / cell.peclet()) / 2;
    }

    /** As inside, tau stays within {@code 1 / |c|}. */
    private static double greatestFactor(Piece piece) {
        Cell cell = piece.cell();
        double most = Double.isFinite(cell.timeStep()) ? MOST_UNSTEADY : MOST;
        // Where diffusion rules, a large change would gain little on the layer and spoil the rest of the solution.
        most = Math.min(most, Math.max(2, 4 * cell.peclet()));
        return Math.min(most, 1 / Math.abs(cell.reaction() * piece.tau()));
    }
}
