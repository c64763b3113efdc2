package io.subscale.tau.wall;

import io.subscale.api.tau.Cell;

/** The velocity, the diffusion tensor and the reaction at one place. */
final class Coefficients {
    double velocityX;
    double velocityY;
    double xx;
    double xy;
    double yy;
    double reaction;

    Coefficients(Cell cell) {
        velocityX = cell.velocityX();
        velocityY = cell.velocityY();
        xx = cell.diffusionXX();
        xy = cell.diffusionXY();
        yy = cell.diffusionYY();
        reaction = cell.reaction();
    }

    /** The mean over the pieces around a node, whose shares add up to an area. */
    Coefficients(Piece[] pieces, double area) {
        for (Piece piece : pieces) {
            Coefficients own = piece.coefficients;
            double weight = piece.share / area;
            velocityX += weight * own.velocityX;
            velocityY += weight * own.velocityY;
            xx += weight * own.xx;
            xy += weight * own.xy;
            yy += weight * own.yy;
            reaction += weight * own.reaction;
        }
    }
}
