package io.subscale.engine.assembly;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.tau.MutableCell;
import io.subscale.engine.space.CellMap;
import io.subscale.engine.space.Space;
import io.subscale.library.parallel.Parallel;

/** The coefficients at the centroid of every cell, at one time. A constant is stored once. */
public final class CellValues {
    private final Space space;
    private final Equation equation;
    private final double time;
    private final double timeStep;
    private final double[] velocityX;
    private final double[] velocityY;
    private final double[] xx;
    private final double[] xy;
    private final double[] yy;
    private final double[] reaction;
    private final double speedIntegral;

    CellValues(Space space, Equation equation, double time, double timeStep, Allowance allowance) {
        this.space = space;
        this.equation = equation;
        this.time = time;
        this.timeStep = timeStep;
        int cells = space.mesh().cellCount();
        velocityX = new double[equation.velocityIsConstant() ? 1 : cells];
        velocityY = new double[velocityX.length];
        xx = new double[equation.diffusionIsConstant() ? 1 : cells];
        xy = new double[equation.isotropic() ? 1 : xx.length];
        yy = equation.isotropic() ? xx : new double[xx.length];
        reaction = new double[equation.reaction().isConstant() ? 1 : cells];
        speedIntegral = Parallel.sum(cells, (from, to) -> sample(from, to, allowance));
    }

    /** Between those of other times. */
    CellValues(Blend<CellValues> blend, Equation equation, double time) {
        space = blend.first().space;
        this.equation = equation;
        this.time = time;
        timeStep = blend.first().timeStep;
        velocityX = blend.array(key -> key.velocityX);
        velocityY = blend.array(key -> key.velocityY);
        xx = blend.notNegative(key -> key.xx);
        xy = blend.array(key -> key.xy);
        yy = equation.isotropic() ? xx : blend.notNegative(key -> key.yy);
        reaction = blend.array(key -> key.reaction);
        speedIntegral = blend.number(key -> key.speedIntegral);
    }

    private double sample(int from, int to, Allowance allowance) {
        Samples samples = new Samples(equation, Coefficient.BLOCK);
        Centroids spare = new Centroids(Coefficient.BLOCK, allowance.forgetful);
        double sum = 0;
        for (int first = from; first < to; first += Coefficient.BLOCK) {
            Centroids centroids =
                    allowance.centroids(space.mesh(), first, Math.min(Coefficient.BLOCK, to - first), spare);
            centroids.place(samples.points, time);
            samples.memory = centroids.memory;
            samples.evaluateUnweighted();
            sum += keep(samples, first, centroids.area);
        }
        return sum;
    }

    private double keep(Samples samples, int first, double[] area) {
        int count = samples.points.count();
        Medium medium = equation.medium();
        for (int i = 0; i < count && equation.weighted(); i++) {
            if (!medium.takesPart(first + i)) {
                samples.velocityX[i] = 0;
                samples.velocityY[i] = 0;
            }
        }
        store(samples.velocityX, velocityX, first, count);
        store(samples.velocityY, velocityY, first, count);
        store(samples.xx, xx, first, count);
        store(samples.xy, xy, first, count);
        store(samples.yy, yy, first, count);
        store(samples.reaction, reaction, first, count);
        double sum = 0;
        for (int i = 0; i < count; i++) {
            double ax = samples.velocityX[i];
            double ay = samples.velocityY[i];
            double weight =
                    medium.capacity(first + i) * medium.ring(samples.points.y()[i]);
            sum += weight * area[i] * Math.sqrt(ax * ax + ay * ay);
        }
        return sum;
    }

    private static void store(double[] block, double[] all, int first, int count) {
        if (first < all.length) {
            System.arraycopy(block, 0, all, first, Math.min(count, all.length));
        }
    }

    private static double of(double[] values, int cell) {
        return values[values.length == 1 ? 0 : cell];
    }

    /** Fills in a cell as tau providers see it. */
    void load(int cell, MutableCell into) {
        Mesh mesh = space.mesh();
        int a = mesh.corner(cell, 0);
        int b = mesh.corner(cell, 1);
        int c = mesh.corner(cell, 2);
        if (mesh.cornerCount(cell) == 3) {
            into.setTriangle(mesh.x(a), mesh.y(a), mesh.x(b), mesh.y(b), mesh.x(c), mesh.y(c));
        } else {
            int d = mesh.corner(cell, 3);
            into.setQuadrilateral(
                    mesh.x(a), mesh.y(a), mesh.x(b), mesh.y(b), mesh.x(c), mesh.y(c), mesh.x(d), mesh.y(d));
        }
        int degree = space.basis(cell).degree();
        if (degree > 1) {
            shrink(into, degree);
        }
        into.setIndex(cell)
                .setVelocity(velocityX(cell), velocityY(cell))
                .setDiffusion(of(xx, cell), of(xy, cell), of(yy, cell))
                .setReaction(of(reaction, cell))
                .setTimeStep(timeStep);
    }

    /** The same with the coefficients at a point, taken just inside, since a reaction may be singular on a wall. */
    void load(int cell, double x, double y, MutableCell into) {
        Samples at = new Samples(equation, 1);
        new CellMap(space.mesh()).onto(cell).centroid(at.points.x(), at.points.y(), 0);
        at.points.x()[0] = x + Span.INSET * (at.points.x()[0] - x);
        at.points.y()[0] = y + Span.INSET * (at.points.y()[0] - y);
        at.points.cells()[0] = cell;
        at.points.use(1, time);
        at.evaluateUnweighted();
        load(cell, into);
        into.setVelocity(at.velocityX[0], at.velocityY[0])
                .setDiffusion(at.xx[0], at.xy[0], at.yy[0])
                .setReaction(at.reaction[0]);
    }

    /** Shrinks a cell towards the mean of its corners. */
    private static void shrink(MutableCell cell, int times) {
        int n = cell.cornerCount();
        double x = (cell.x(0) + cell.x(1) + cell.x(2) + (n == 4 ? cell.x(3) : 0)) / n * (times - 1);
        double y = (cell.y(0) + cell.y(1) + cell.y(2) + (n == 4 ? cell.y(3) : 0)) / n * (times - 1);
        double x0 = (x + cell.x(0)) / times;
        double y0 = (y + cell.y(0)) / times;
        double x1 = (x + cell.x(1)) / times;
        double y1 = (y + cell.y(1)) / times;
        double x2 = (x + cell.x(2)) / times;
        double y2 = (y + cell.y(2)) / times;
        if (n == 3) {
            cell.setTriangle(x0, y0, x1, y1, x2, y2);
        } else {
            cell.setQuadrilateral(x0, y0, x1, y1, x2, y2, (x + cell.x(3)) / times, (y + cell.y(3)) / times);
        }
    }

    public double velocityX(int cell) {
        return of(velocityX, cell);
    }

    public double velocityY(int cell) {
        return of(velocityY, cell);
    }

    /** The integral of the speed, times the capacity, over the mesh. */
    public double speedIntegral() {
        return speedIntegral;
    }

    boolean isSteady() {
        return Double.isInfinite(timeStep);
    }

    public Medium medium() {
        return equation.medium();
    }

    public boolean hasDiffusion() {
        return Span.of(xx).high() > 0 || Span.of(yy).high() > 0;
    }
}
