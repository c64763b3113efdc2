package io.subscale.testkit;

import io.subscale.api.tau.Cell;
import io.subscale.api.tau.MutableCell;

/**
 * Another view of the same physical situation: the plane is mirrored in the x axis (or not), turned and shifted, and
 * then all lengths and all times are multiplied.
 */
record Similarity(boolean mirrored, double angle, double shift, double length, double time) {
    static final Similarity SAME = units(1, 1);

    static Similarity motion(boolean mirrored, double angle, double shift) {
        return new Similarity(mirrored, angle, shift, 1, 1);
    }

    static Similarity units(double length, double time) {
        return new Similarity(false, 0, 0, length, time);
    }

    double x(double x, double y) {
        return length * (turnedX(x, y) + shift);
    }

    double y(double x, double y) {
        return length * (turnedY(x, y) - 2 * shift);
    }

    /** The image of a cell and its coefficients. */
    MutableCell of(Cell cell) {
        double[] corners = new double[2 * cell.cornerCount()];
        for (int k = 0; k < cell.cornerCount(); k++) {
            corners[2 * k] = x(cell.x(k), cell.y(k));
            corners[2 * k + 1] = y(cell.x(k), cell.y(k));
        }
        return coefficients(cell, SampleCells.withCorners(new MutableCell(), corners));
    }

    /** Gives a cell the image of another's coefficients. */
    MutableCell coefficients(Cell from, MutableCell into) {
        double speed = length / time;
        into.setVelocity(
                speed * turnedX(from.velocityX(), from.velocityY()),
                speed * turnedY(from.velocityX(), from.velocityY()));
        // The isotropic part is kept apart, so that an isotropic tensor stays exactly isotropic.
        double mean = (from.diffusionXX() + from.diffusionYY()) / 2;
        double stretch = (from.diffusionXX() - from.diffusionYY()) / 2;
        Similarity twice = motion(mirrored, 2 * angle, 0);
        double newStretch = twice.turnedX(stretch, from.diffusionXY());
        double newShear = twice.turnedY(stretch, from.diffusionXY());
        double scale = length * speed;
        return into.setDiffusion(scale * (mean + newStretch), scale * newShear, scale * (mean - newStretch))
                .setReaction(from.reaction() / time)
                .setTimeStep(from.timeStep() * time);
    }

    private double turnedX(double x, double y) {
        return Math.cos(angle) * x - Math.sin(angle) * (mirrored ? -y : y);
    }

    private double turnedY(double x, double y) {
        return Math.sin(angle) * x + Math.cos(angle) * (mirrored ? -y : y);
    }
}
