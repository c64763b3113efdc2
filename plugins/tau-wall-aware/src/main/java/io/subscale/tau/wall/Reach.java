package io.subscale.tau.wall;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.tau.Cell;
import io.subscale.api.tau.Domain;
import io.subscale.api.tau.MutableCell;
import io.subscale.api.tau.Tau;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Tau before any fit: the mean of the {@link Interior} value and of the 1D optimum across each wall whose layer reaches the
 * cell, weighted by how much each bends u there. A layer of thickness t bends it by {@code exp(-d / t) / t^2} at the
 * distance d, and the rest as half a wave over the domain does. Along a wall, t is as far as diffusion gets while the flow
 * crosses the domain.
 */
final class Reach {
    /** A layer of less weight than this is left out. */
    private static final double SLIGHT = 0.01;

    /** In thicknesses per extent of the domain. It stands for no diffusion. */
    private static final double THINNEST = 1e4;

    /** Flow straight into a wall with an even jump may be one-dimensional, and so much more weight keeps it exact. */
    private static final double HEAD_ON = 1e10;

    /** Along a wall u bends across the flow alone, and so counts for more. */
    private static final double PASSING = 3;

    /** Flow that runs this share of a wall's length while it crosses a cell hardly sees the wall as an outlet. */
    private static final double SWEEP = 0.3;

    /** The most by which the optimum across a wall may exceed full upwinding. Flow that grazes it is left to the fit. */
    private static final double MOST = 2;

    /** Past so many cells from a wall, a layer is not followed further where its optimum is about the interior value. */
    private static final double NEAR = 2.7;

    private static final double ALIKE = 1.5;

    /** A cell within this share of its depth from a curved wall touches it. */
    private static final double TOUCHING = 0.1;

    /** The share of the lengthwise tau that thin cells keep against {@link Ringing}. */
    private static final double DAMPING = 0.5;

    private static final int PAGE = 32;

    private final Domain domain;
    private final Mesh mesh;
    private final Ringing ringing;
    private final double extent;

    /** By pages of cells, null where no layer reaches: the sum of the weights, and that of the weighted taus. */
    private final double[][] pages;

    Reach(Domain domain, List<Wall> walls, double extent) {
        this.domain = domain;
        this.extent = extent;
        mesh = domain.mesh();
        ringing = new Ringing(domain);
        pages = new double[mesh.cellCount() / PAGE + 1][];
        // A layer at an outflow wall is followed as far as it differs from what the others leave.
        for (boolean crossed : new boolean[] {false, true}) {
            for (Wall wall : walls) {
                if (wall.crossed == crossed) {
                    spread(wall);
                }
            }
        }
    }

    /** Goes from cell to cell. The queue holds each with a side of the wall that is near it. */
    private void spread(Wall wall) {
        BitSet queued = new BitSet();
        int[] queue = new int[4 * wall.sides.length];
        int end = 0;
        for (int side = 0; side < wall.sides.length; side++) {
            if (!queued.get(wall.sides[side].cell)) {
                queued.set(wall.sides[side].cell);
                queue[end++] = wall.sides[side].cell;
                queue[end++] = side;
            }
        }
        MutableCell cell = new MutableCell();
        for (int next = 0; next < end; next += 2) {
            int index = queue[next];
            domain.load(index, cell);
            double x = 0;
            double y = 0;
            for (int k = 0; k < cell.cornerCount(); k++) {
                x += cell.x(k) / cell.cornerCount();
                y += cell.y(k) / cell.cornerCount();
            }
            int side = wall.nearest(queue[next + 1], x, y);
            if (!add(cell, x, y, wall, side)) {
                continue;
            }
            queue = end + 8 <= queue.length ? queue : Arrays.copyOf(queue, 2 * end + 8);
            for (int k = 0; k < cell.cornerCount(); k++) {
                int neighbour = mesh.neighbour(index, k);
                if (neighbour >= 0 && !queued.get(neighbour) && !Outflow.isFixed(domain, index, k)) {
                    queued.set(neighbour);
                    queue[end++] = neighbour;
                    queue[end++] = side;
                }
            }
        }
    }

    /** Adds a side's layer to a cell with its middle, and tells whether it may matter beyond. */
    private boolean add(Cell cell, double x, double y, Wall wall, int number) {
        Side side = wall.sides[number];
        double nearest = 0;
        double squares = 0;
        for (int k = 0, last = cell.cornerCount() - 1; k < cell.cornerCount(); last = k++) {
            double step = side.outward(cell.x(k) - cell.x(last), cell.y(k) - cell.y(last));
            squares += step * step;
            nearest = Math.max(nearest, side.outward(cell.x(k) - x, cell.y(k) - y));
        }
        double depth = Math.sqrt(squares / 2);
        double distance = side.distance(x, y) - nearest;
        distance = distance < TOUCHING * depth ? 0 : distance;
        double approach = side.outward(cell.velocityX(), cell.velocityY());
        double passing = Math.abs(cell.velocityX() * side.x + cell.velocityY() * side.y);
        if (cell.speed() == 0 || (wall.crossed && approach <= 0)) {
            return distance < NEAR * depth;
        }
        boolean headOn = wall.jump.even && passing < Outflow.GRAZING * approach;
        double diffusion = side.diffusion(cell);
        double thickness = wall.crossed ? side.thickness : Math.sqrt(diffusion * extent / cell.speed());
        double steepness = Math.min(THINNEST, extent / thickness) / Math.PI;
        double weight = (headOn ? HEAD_ON : wall.crossed ? 1 : PASSING) * steepness * steepness;
        weight *= distance == 0 ? 1 : Math.exp(-distance / thickness);
        if (weight < SLIGHT) {
            return false;
        }
        double before = tau(cell);
        Outline outline = Outline.of(cell);
        double tau = Tau.exactIn1d(Math.max(0, approach), diffusion, depth);
        if (!wall.crossed) {
            double most = Math.max(Interior.lengthwise(cell, outline), depth / (2 * cell.speed()));
            tau = diffusion > 0 ? Math.min(tau, most) : most;
        } else if (headOn) {
            // One side cannot lose more than it has, and the other must not gain more than that.
            tau += Math.max(-tau, Math.min(tau, lean(cell, x, y)));
        } else {
            double sweep = depth * passing / (approach * SWEEP * wall.length);
            double longest = Double.isFinite(cell.timeStep()) ? 0 : depth / (1 + sweep * sweep);
            tau = Math.min(tau, Math.max(MOST * outline.spacing(), longest) / (2 * cell.speed()));
            if (distance == 0) {
                // Diffusion along the wall takes this share of the jump while the flow crosses the cell. The residual
                // lacks
                // it, and with this tau the last node is right all the same, and starts no sawtooth.
                double rate = wall.jump.squaredWave(wall.along(number, x, y))
                        * (cell.diffusionXX() + cell.diffusionYY() - diffusion);
                double loss = Math.max(0, rate * depth / (approach + 2 * diffusion / depth));
                tau = (tau * (1 + loss / 3) + loss * before) / (1 + loss);
            }
        }
        int index = cell.index();
        if (pages[index / PAGE] == null) {
            pages[index / PAGE] = new double[2 * PAGE];
        }
        pages[index / PAGE][2 * (index % PAGE)] += weight;
        pages[index / PAGE][2 * (index % PAGE) + 1] += weight * tau;
        // On a mesh that is graded, cells of other shapes may lie beyond.
        return headOn
                || distance < NEAR * depth
                || outline.area > 2 * mesh.area(side.cell)
                || tau > ALIKE * before
                || before > ALIKE * tau;
    }

    /**
     * A node on a boundary along the flow has more triangles on one hand than on the other. Its equation is the one of
     * one dimension again if tau gains the time from the middle of the boundary's side to that of its triangle.
     */
    private double lean(Cell cell, double x, double y) {
        for (int k = 0; k < 3 && cell.cornerCount() == 3; k++) {
            int end = (k + 1) % 3;
            double across = cell.velocityX() * (cell.y(end) - cell.y(k)) - cell.velocityY() * (cell.x(end) - cell.x(k));
            double along = cell.velocityX() * (cell.x(end) - cell.x(k)) + cell.velocityY() * (cell.y(end) - cell.y(k));
            if (mesh.neighbour(cell.index(), k) < 0 && Math.abs(across) < Outflow.GRAZING * Math.abs(along)) {
                double ahead = cell.velocityX() * (x - (cell.x(k) + cell.x(end)) / 2)
                        + cell.velocityY() * (y - (cell.y(k) + cell.y(end)) / 2);
                return ahead / (cell.speed() * cell.speed());
            }
        }
        return 0;
    }

    /** For a linear element, before the reaction limits it. */
    double tau(Cell cell) {
        if (cell.speed() == 0) {
            return Interior.atRest(cell);
        }
        Outline outline = Outline.of(cell);
        double lengthwise = Interior.lengthwise(cell, outline);
        double tau = Math.min(lengthwise, Interior.crosswise(cell, outline));
        if (tau < DAMPING * lengthwise && ringing.isPossible()) {
            tau = DAMPING * lengthwise;
        }
        double[] page = pages[cell.index() / PAGE];
        if (page == null) {
            return tau;
        }
        int at = 2 * (cell.index() % PAGE);
        return (tau + page[at + 1]) / (1 + page[at]);
    }
}
