package io.subscale.tau.spectral.mean;

import io.subscale.api.tau.Cell;

/** Sends a cell to the table for its shape. Each table is read when the first such cell comes. */
final class Tabulated implements BubbleMean {
    @Override
    public double of(Cell cell, double scale) {
        return cell.cornerCount() == 3 ? Triangles.MEAN.of(cell, scale) : Quadrilaterals.MEAN.of(cell, scale);
    }

    private static final class Triangles {
        static final TriangleMean MEAN = new TriangleMean(RatioTable.shipped("triangle.bin"));
    }

    private static final class Quadrilaterals {
        static final QuadrilateralMean MEAN = new QuadrilateralMean(RatioTable.shipped("parallelogram.bin"));
    }
}
