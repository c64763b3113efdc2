package io.subscale.engine.resolution;

import io.subscale.api.problem.Points;

/** What an integral runs over: cells, each the image of the unit square, or edges, each that of its lower side. */
interface Pieces {
    /** Into how many parts halving cuts one: 4 or 2. */
    int parts();

    /** The area or length of one. */
    double size(int piece);

    boolean takesPart(int piece);

    /** Writes a point of a piece into a list, and returns the Jacobian there. */
    double place(int piece, double xi, double eta, Points points, int at);

    /** The integral over one as the run takes it. */
    double seen(int piece, Integrand integrand);
}
