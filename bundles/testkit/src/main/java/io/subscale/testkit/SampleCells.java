package io.subscale.testkit;

import io.subscale.api.tau.Cell;
import io.subscale.api.tau.MutableCell;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/** The lone cells on which a tau is tried, each about 1 in size. */
final class SampleCells {
    private static final List<double[]> IRREGULAR = List.of(
            new double[] {0.1, 0.2, 1.2, 0.1, 0.4, 0.9},
            new double[] {0, 0, 1.3, 0.1, 0.8, 0.35},
            new double[] {0, 0, 1.1, 0.1, 0.9, 0.8, -0.2, 1.05},
            new double[] {0, 0, 1.5, 0.2, 1.4, 0.5, 0.1, 0.25});

    private static final List<double[]> SPECIAL = List.of(
            new double[] {0, 0, 1, 0, 0, 1},
            new double[] {0, 0, 0.5, Math.sqrt(0.75), 1, 0},
            new double[] {0, 0, 1, 0, 0, 1e-4},
            new double[] {0, 0, 1, 0, 0.5, 1e-3},
            new double[] {0, 0, 1, 0, 1, 1, 0, 1},
            new double[] {0, 0, 1, 0, 1, 1e-4, 0, 1e-4});

    private SampleCells() {}

    /** Cells with no symmetry and no thin side, in a flow of speed 1 that follows none of their sides. */
    static List<MutableCell> inUnitFlow() {
        List<MutableCell> cells = new ArrayList<>();
        for (double[] corners : IRREGULAR) {
            for (double angle : new double[] {0.7, 2.3, 4.4}) {
                cells.add(withCorners(new MutableCell(), corners).setVelocity(Math.cos(angle), Math.sin(angle)));
            }
        }
        return cells;
    }

    /** Those cells over the range of Péclet numbers, also with reaction, a time step or a diffusion tensor. */
    static List<MutableCell> generic() {
        Random random = new Random(1);
        List<MutableCell> cells = new ArrayList<>();
        for (Cell shape : inUnitFlow()) {
            for (int exponent = -6; exponent <= 2; exponent++) {
                double mu = Math.pow(10, exponent + random.nextDouble());
                cells.add(copy(shape).setDiffusion(mu));
                cells.add(copy(shape).setDiffusion(mu).setReaction(3).setTimeStep(0.4));
                cells.add(copy(shape).setDiffusion(mu, 0.2 * mu, 0.5 * mu));
            }
            cells.add(copy(shape));
            cells.add(copy(shape).setVelocity(0, 0).setDiffusion(0.3));
        }
        return cells;
    }

    /** Regular and thin cells, flow along their sides, and coefficients that vanish or nearly do. */
    static List<MutableCell> extreme() {
        List<MutableCell> cells = new ArrayList<>();
        double[][] velocities = {{1, 0}, {0, -1}, {1, -1}, {0.6, 0.8}, {0, 0}};
        for (double[] corners : SPECIAL) {
            for (double[] velocity : velocities) {
                for (double mu : new double[] {1, 1e-3, 1e-6, 1e-15, 1e15, 0}) {
                    MutableCell cell = withCorners(new MutableCell(), corners)
                            .setVelocity(velocity[0], velocity[1])
                            .setDiffusion(mu);
                    cells.add(cell);
                    cells.add(copy(cell).setReaction(1e9));
                    cells.add(copy(cell).setTimeStep(1e-9));
                    cells.add(copy(cell).setDiffusion(0, 0, mu));
                }
            }
        }
        return cells;
    }

    static MutableCell copy(Cell cell) {
        return new MutableCell().set(cell);
    }

    /** The same cell, with its corners listed from another one, forwards (1) or backwards (-1). */
    static MutableCell renumbered(Cell cell, int first, int direction) {
        int count = cell.cornerCount();
        double[] corners = new double[2 * count];
        for (int k = 0; k < count; k++) {
            int from = Math.floorMod(first + direction * k, count);
            corners[2 * k] = cell.x(from);
            corners[2 * k + 1] = cell.y(from);
        }
        return withCorners(copy(cell), corners);
    }

    static MutableCell withCorners(MutableCell cell, double[] xy) {
        return xy.length == 6
                ? cell.setTriangle(xy[0], xy[1], xy[2], xy[3], xy[4], xy[5])
                : cell.setQuadrilateral(xy[0], xy[1], xy[2], xy[3], xy[4], xy[5], xy[6], xy[7]);
    }

    /** A cell in the words of {@code subscale tau}, so that a failure can be tried again by hand. */
    static String describe(Cell cell) {
        StringJoiner corners = new StringJoiner(" ", "cell \"", "\"");
        for (int k = 0; k < cell.cornerCount(); k++) {
            corners.add(cell.x(k) + "," + cell.y(k));
        }
        boolean isotropic = cell.diffusionXX() == cell.diffusionYY() && cell.diffusionXY() == 0;
        return corners + " with velocity " + cell.velocityX() + "," + cell.velocityY() + ", diffusion "
                + (isotropic ? cell.diffusion() : List.of(cell.diffusionXX(), cell.diffusionXY(), cell.diffusionYY()))
                + (cell.reaction() == 0 ? "" : ", reaction " + cell.reaction())
                + (Double.isInfinite(cell.timeStep()) ? "" : ", time step " + cell.timeStep());
    }
}
