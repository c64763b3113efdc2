package io.subscale.tables;

import io.subscale.api.tau.MutableCell;
import java.util.SplittableRandom;

/** Kinds of cell, drawn at random with the hard ones over-represented. */
enum RandomCells {
    RIGHT_ISOSCELES("right isosceles triangle", true),
    TRIANGLE("triangle, no angle under 5 degrees", true),
    THIN_TRIANGLE("triangle, an angle of 0.001 to 5 degrees", true),
    SQUARE("square", true),
    RECTANGLE("rectangle, to 10:1", true),
    THIN_RECTANGLE("rectangle, 10:1 to 10,000:1", true),
    PARALLELOGRAM("parallelogram, to 10:1, angles from 5 degrees", true),
    DISTORTED_SQUARE("square, corners moved by up to 0.2 in x and y", false),
    QUADRILATERAL("any convex quadrilateral, stretched to 10:1", false);

    final String description;

    /** Whether it is the affine image of a reference cell, as {@link BubbleSolver} needs. */
    final boolean affine;

    RandomCells(String description, boolean affine) {
        this.description = description;
        this.affine = affine;
    }

    /** Whether the paper derives its series for this shape. */
    boolean isPapers() {
        return this == RIGHT_ISOSCELES || this == SQUARE;
    }

    /** A cell with a Péclet number on its diameter in a range. Every other flow runs along a side or nearly so. */
    MutableCell draw(SplittableRandom random, double lowestPeclet, double highestPeclet) {
        MutableCell cell = shape(random);
        double angle = random.nextDouble(2 * Math.PI);
        if (random.nextBoolean()) {
            int side = random.nextInt(cell.cornerCount());
            int next = (side + 1) % cell.cornerCount();
            angle = Math.atan2(cell.y(next) - cell.y(side), cell.x(next) - cell.x(side))
                    + random.nextInt(-1, 2) * logUniform(random, 1e-4, 0.3);
        }
        double speed = 2 * logUniform(random, lowestPeclet, highestPeclet) / cell.size();
        return cell.setDiffusion(1).setVelocity(speed * Math.cos(angle), speed * Math.sin(angle));
    }

    private MutableCell shape(SplittableRandom random) {
        return switch (this) {
            case RIGHT_ISOSCELES -> new MutableCell().setTriangle(0, 0, 1, 0, 0, 1);
            case TRIANGLE -> triangle(random, logUniform(random, 5, 60));
            case THIN_TRIANGLE -> triangle(random, logUniform(random, 1e-3, 5));
            case SQUARE -> parallelogram(0, 1);
            case RECTANGLE -> parallelogram(0, logUniform(random, 1, 10));
            case THIN_RECTANGLE -> parallelogram(0, logUniform(random, 10, 1e4));
            case PARALLELOGRAM -> {
                double angle = Math.toRadians(random.nextDouble(5, 90));
                double side = logUniform(random, 1, 10);
                yield parallelogram(side * Math.cos(angle), side * Math.sin(angle));
            }
            case DISTORTED_SQUARE -> {
                double[] move = random.doubles(8, -0.2, 0.2).toArray();
                yield new MutableCell()
                        .setQuadrilateral(
                                move[0], move[1], 1 + move[2], move[3], 1 + move[4], 1 + move[5], move[6], 1 + move[7]);
            }
            case QUADRILATERAL -> quadrilateral(random);
        };
    }

    /** From needles to flat ones, all with the given smallest angle. */
    private static MutableCell triangle(SplittableRandom random, double smallestDegrees) {
        double first = Math.toRadians(smallestDegrees);
        double widest = (Math.PI - first) / 2;
        double second = random.nextBoolean() ? random.nextDouble(first, widest) : logUniform(random, first, widest);
        double side = Math.sin(second) / Math.sin(first + second);
        return new MutableCell().setTriangle(0, 0, 1, 0, side * Math.cos(first), side * Math.sin(first));
    }

    private static MutableCell parallelogram(double x, double y) {
        return new MutableCell().setQuadrilateral(0, 0, 1, 0, 1 + x, y, x, y);
    }

    /** Two diagonals that cross anywhere, at any angle, stretched in any direction. */
    private static MutableCell quadrilateral(SplittableRandom random) {
        double first = random.nextDouble(Math.PI);
        double second = first + random.nextDouble(0.3, Math.PI - 0.3);
        double stretch = logUniform(random, 1, 10);
        double s = random.nextDouble();
        double t = random.nextDouble();
        double x0 = stretch * Math.cos(first);
        double y0 = Math.sin(first);
        double x1 = stretch * Math.cos(second);
        double y1 = Math.sin(second);
        return new MutableCell()
                .setQuadrilateral(
                        s * x0, s * y0, t * x1, t * y1, (s - 1) * x0, (s - 1) * y0, (t - 1) * x1, (t - 1) * y1);
    }

    private static double logUniform(SplittableRandom random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }
}
