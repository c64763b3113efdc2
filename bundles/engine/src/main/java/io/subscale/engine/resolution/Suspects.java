package io.subscale.engine.resolution;

import io.subscale.api.mesh.Mesh;
import io.subscale.engine.space.Space;
import java.util.ArrayList;
import java.util.List;

/** Narrows down where an integrand is not plain, by quartering the mesh's bounding box. The cells come in only at the end. */
final class Suspects {
    private static final int FINEST = 256;

    /** More tiles than this are not quartered again. */
    private static final int MOST_TILES = 48;

    /** A tile whose gap is below this share of the widest holds the tail of something. */
    private static final double TAIL = 1e-9;

    private record Tile(int column, int row, double gap) {}

    private final Mesh mesh;
    private final Integrand integrand;
    private final double[] box;
    private final double usual;
    private int across = 1;
    private List<Tile> tiles = new ArrayList<>();

    private Suspects(Space space, Integrand integrand, double usual) {
        this.integrand = integrand;
        this.usual = usual;
        mesh = space.mesh();
        box = space.bounds();
        examine(0, 0);
    }

    /** The cells in which the integrand may not be plain; none if less than an amount can be hidden. */
    static Gaps gaps(Space space, Integrand integrand, double usual, double negligible) {
        Suspects search = new Suspects(space, integrand, usual);
        while (search.hidden() > negligible) {
            if (search.across >= FINEST
                    || search.tiles.size() > MOST_TILES
                    || search.across * search.across >= space.mesh().cellCount()) {
                return search.byCell();
            }
            search.quarter();
        }
        return new Gaps();
    }

    private double hidden() {
        double sum = 0;
        for (Tile tile : tiles) {
            sum += tile.gap;
        }
        return sum * (box[2] - box[0]) * (box[3] - box[1]) / across / across;
    }

    private void quarter() {
        List<Tile> coarse = tiles;
        tiles = new ArrayList<>();
        across *= 2;
        double widest = 0;
        for (Tile tile : coarse) {
            widest = Math.max(widest, tile.gap);
        }
        for (Tile tile : coarse) {
            for (int part = 0; part < 4 && tile.gap > TAIL * widest; part++) {
                examine(2 * tile.column + part % 2, 2 * tile.row + part / 2);
            }
        }
    }

    private void examine(int column, int row) {
        double gap = integrand.gap(edge(0, column), edge(1, row), edge(0, column + 1), edge(1, row + 1), usual);
        if (gap > 0) {
            tiles.add(new Tile(column, row, gap));
        }
    }

    private double edge(int axis, int index) {
        return box[axis] + (box[axis + 2] - box[axis]) * index / across;
    }

    private Gaps byCell() {
        double[] grid = new double[across * across];
        double[] around = {Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        for (Tile tile : tiles) {
            grid[tile.row * across + tile.column] = tile.gap;
            around[0] = Math.min(around[0], edge(0, tile.column));
            around[1] = Math.min(around[1], edge(1, tile.row));
            around[2] = Math.max(around[2], edge(0, tile.column + 1));
            around[3] = Math.max(around[3], edge(1, tile.row + 1));
        }
        Gaps gaps = new Gaps();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            if (meets(cell, around)) {
                gaps.add(cell, widest(cell, grid));
            }
        }
        return gaps;
    }

    /** Whether a cell is not wholly to one side of a box. */
    private boolean meets(int cell, double[] around) {
        int sides = 15;
        for (int k = mesh.cornerCount(cell) - 1; k >= 0; k--) {
            double x = mesh.x(mesh.corner(cell, k));
            double y = mesh.y(mesh.corner(cell, k));
            sides &= (x < around[0] ? 1 : 0)
                    | (y < around[1] ? 2 : 0)
                    | (x > around[2] ? 4 : 0)
                    | (y > around[3] ? 8 : 0);
        }
        return sides == 0;
    }

    private double widest(int cell, double[] grid) {
        int left = across;
        int bottom = across;
        int right = 0;
        int top = 0;
        for (int k = 0; k < mesh.cornerCount(cell); k++) {
            int column = index(0, mesh.x(mesh.corner(cell, k)));
            int row = index(1, mesh.y(mesh.corner(cell, k)));
            left = Math.min(left, column);
            right = Math.max(right, column);
            bottom = Math.min(bottom, row);
            top = Math.max(top, row);
        }
        double widest = 0;
        for (int row = bottom; row <= top; row++) {
            for (int column = left; column <= right; column++) {
                widest = Math.max(widest, grid[row * across + column]);
            }
        }
        return widest;
    }

    private int index(int axis, double position) {
        return Math.max(0, Math.min(across - 1, (int) (across * (position - box[axis]) / (box[axis + 2] - box[axis]))));
    }
}
