package io.subscale.engine.resolution;

import io.subscale.api.mesh.Mesh;
import io.subscale.engine.space.BoxTree;
import io.subscale.engine.space.Space;
import java.util.ArrayList;
import java.util.List;

/** Narrows down where an integrand is not plain, by quartering the mesh's bounding box. The cells come in only at the end. */
final class Suspects {
    private static final int FINEST = 256;

    /** More tiles than this are not quartered again, unless each stands for so many cells that looking at those would cost more. */
    private static final int MOST_TILES = 48;

    private static final int CELLS_PER_TILE = 4096;

    /** A tile whose gap is below this share of the widest holds the tail of something. */
    private static final double TAIL = 1e-9;

    private record Tile(int column, int row, double gap) {}

    private final Mesh mesh;
    private final double[] x;
    private final double[] y;
    private final Integrand integrand;
    private final double[] box;
    private final double usual;
    private int across = 1;
    private List<Tile> tiles = new ArrayList<>();

    private Suspects(Space space, Integrand integrand, double usual) {
        this.integrand = integrand;
        this.usual = usual;
        mesh = space.mesh();
        x = space.x();
        y = space.y();
        box = space.bounds();
        examine(0, 0);
    }

    /** The cells in which the integrand may not be plain; none if less than an amount can be hidden. */
    static Gaps gaps(Space space, Integrand integrand, double usual, double negligible) {
        Suspects search = new Suspects(space, integrand, usual);
        while (search.hidden() > negligible) {
            if (search.across >= FINEST
                    || search.tiles.size() > MOST_TILES + space.mesh().cellCount() / CELLS_PER_TILE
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
        double[] around = BoxTree.emptyBox();
        for (Tile tile : tiles) {
            grid[tile.row * across + tile.column] = tile.gap;
            BoxTree.include(around, 0, edge(0, tile.column), edge(1, tile.row));
            BoxTree.include(around, 0, edge(0, tile.column + 1), edge(1, tile.row + 1));
        }
        Gaps gaps = new Gaps();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            gaps.add(cell, widest(cell, around, grid));
        }
        return gaps;
    }

    private double widest(int cell, double[] around, double[] grid) {
        double left = Double.MAX_VALUE;
        double bottom = Double.MAX_VALUE;
        double right = -Double.MAX_VALUE;
        double top = -Double.MAX_VALUE;
        for (int k = mesh.cornerCount(cell) - 1; k >= 0; k--) {
            int vertex = mesh.corner(cell, k);
            left = x[vertex] < left ? x[vertex] : left;
            right = x[vertex] > right ? x[vertex] : right;
            bottom = y[vertex] < bottom ? y[vertex] : bottom;
            top = y[vertex] > top ? y[vertex] : top;
        }
        if (right < around[0] || top < around[1] || left > around[2] || bottom > around[3]) {
            return 0;
        }
        double widest = 0;
        int first = index(0, left);
        int last = index(0, right);
        for (int row = index(1, bottom), end = index(1, top); row <= end; row++) {
            for (int tile = row * across + first; tile <= row * across + last; tile++) {
                widest = grid[tile] > widest ? grid[tile] : widest;
            }
        }
        return widest;
    }

    private int index(int axis, double position) {
        int index = (int) (across * (position - box[axis]) / (box[axis + 2] - box[axis]));
        return index < across ? index : across - 1;
    }
}
