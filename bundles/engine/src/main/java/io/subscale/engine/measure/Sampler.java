package io.subscale.engine.measure;

import io.subscale.api.InputException;
import io.subscale.engine.space.CellMap;
import io.subscale.engine.space.CellSearch;
import io.subscale.engine.space.Space;
import io.subscale.engine.work.Words;

/** Evaluates finite element functions at any place. */
final class Sampler {
    /** How far outside a place may be, as a share of the mesh's extent: a wall's coordinates typed to six digits. */
    private static final double TOLERANCE = 1e-6;

    /** A located place: the cell and the values there of its shape functions. */
    static final class Spot {
        private final Space space;
        private final int cell;
        private final double[] shape;

        private Spot(Space space, int cell, double[] shape) {
            this.space = space;
            this.cell = cell;
            this.shape = shape;
        }

        double value(double[] u) {
            double value = 0;
            for (int k = 0; k < shape.length; k++) {
                value += shape[k] * u[space.node(cell, k)];
            }
            return value;
        }
    }

    private final Space space;
    private final CellSearch search;
    private final double reach;

    Sampler(Space space) {
        this.space = space;
        search = new CellSearch(space.mesh());
        reach = TOLERANCE * space.extent();
    }

    boolean covers(double x, double y) {
        return search.nearest(x, y, reach, new double[2]) >= 0;
    }

    /** Locates a place; {@code key} is the setting that asks for it. */
    Spot locate(double x, double y, String key) {
        double[] place = new double[2];
        int cell = search.nearest(x, y, reach, place);
        if (cell < 0) {
            boolean found = search.nearest(x, y, Double.POSITIVE_INFINITY, place) >= 0;
            throw new InputException(
                    key,
                    "the point " + Words.point(x, y) + " is outside the mesh",
                    "Move it inside" + (found ? "; the nearest point is " + Words.point(place[0], place[1]) : "")
                            + ".");
        }
        new CellMap(space.mesh()).onto(cell).invert(place[0], place[1], place);
        return new Spot(space, cell, space.basis(cell).values(place[0], place[1]));
    }
}
