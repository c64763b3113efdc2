package io.subscale.engine.assembly;

/** One cell's share of the {@link VolumeTerms}, and what its kernel is told of the cell. Matrices are stored by rows. */
final class CellTerms {
    final double[] matrix;
    final double[] mass;
    final double[] load;
    final double[] volume;
    final double[] advection;
    final double[] decay;

    /** What SUPG adds to the load; these sum to zero. */
    final double[] upwindLoad;

    /** What SUPG adds to the row sums of the matrix, through the reaction; these sum to zero. */
    final double[] upwindDecay;

    double tau;
    double velocityX;
    double velocityY;

    CellTerms(int nodes) {
        matrix = new double[nodes * nodes];
        mass = new double[nodes * nodes];
        load = new double[nodes];
        volume = new double[nodes];
        advection = new double[nodes];
        decay = new double[nodes];
        upwindLoad = new double[nodes];
        upwindDecay = new double[nodes];
    }
}
