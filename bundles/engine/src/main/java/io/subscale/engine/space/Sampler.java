package io.subscale.engine.space;

import io.subscale.api.InputException;
import io.subscale.engine.work.Words;

/** Evaluates finite element functions at any place. */
public final class Sampler {
    /** How far outside a place may be, as a share of the mesh's extent: a wall's coordinates typed to six digits. */
    private static final double TOLERANCE = 1e-6;

    /** A located place: the cell and the values there of its shape functions. */
    public static final class Spot {
        private final Space space;
        private final int cell;
        private final double[] shape;

        private final double x;
        private final double y;

        private Spot(Space space, int cell, double[] shape, double x, double y) {
            this.x = x;
            this.y = y;
            this.space = space;
            this.cell = cell;
            this.shape = shape;
        }

        public int cell() {
            return cell;
        }

        /** The abscissa, moved onto the mesh if the place was just outside. */
        public double x() {
            return x;
        }

        public double y() {
            return y;
        }

        /** The value of one of the cell's shape functions. */
        public double shape(int k) {
            return shape[k];
        }

        public double value(double[] u) {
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

    public Sampler(Space space) {
        this.space = space;
        search = space.search();
        reach = TOLERANCE * space.extent();
    }

    public boolean covers(double x, double y) {
        return search.nearest(x, y, reach, new double[2]) >= 0;
    }

    /** Locates a place; {@code key} is the setting that asks for it. */
    public Spot locate(double x, double y, String key) {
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
        double[] reference = new double[2];
        new CellMap(space.mesh()).onto(cell).invert(place[0], place[1], reference);
        return new Spot(space, cell, space.basis(cell).values(reference[0], reference[1]), place[0], place[1]);
    }
}
