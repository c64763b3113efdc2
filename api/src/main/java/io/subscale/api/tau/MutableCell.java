package io.subscale.api.tau;

/**
 * A {@link Cell} to fill and use again, for the engine and for a finite element code that wants only tau. It starts
 * steady, with no velocity, diffusion or reaction, measured by its diameter. It belongs to one thread.
 */
public final class MutableCell implements Cell {
    private final double[] x = new double[4];
    private final double[] y = new double[4];
    private int cornerCount = 3;
    private int index = -1;
    private double velocityX;
    private double velocityY;
    private double speed;
    private double xx;
    private double xy;
    private double yy;
    private double reaction;
    private double timeStep = Double.POSITIVE_INFINITY;
    private Size measure = Size.DIAMETER;

    /** NaN until asked for. */
    private double size = Double.NaN;

    /** A cell whose corners are still to be set. */
    public MutableCell() {}

    /** Makes it a triangle. */
    public MutableCell setTriangle(double x0, double y0, double x1, double y1, double x2, double y2) {
        setQuadrilateral(x0, y0, x1, y1, x2, y2, x0, y0);
        cornerCount = 3;
        return this;
    }

    /** Makes it a convex quadrilateral, with the corners in order around it. */
    public MutableCell setQuadrilateral(
            double x0, double y0, double x1, double y1, double x2, double y2, double x3, double y3) {
        x[0] = x0;
        y[0] = y0;
        x[1] = x1;
        y[1] = y1;
        x[2] = x2;
        y[2] = y2;
        x[3] = x3;
        y[3] = y3;
        cornerCount = 4;
        size = Double.NaN;
        return this;
    }

    /** Makes it a copy of another cell, but for the measure of its size. */
    public MutableCell set(Cell other) {
        int last = other.cornerCount() == 4 ? 3 : 0;
        setQuadrilateral(
                other.x(0), other.y(0), other.x(1), other.y(1), other.x(2), other.y(2), other.x(last), other.y(last));
        cornerCount = other.cornerCount();
        return setIndex(other.index())
                .setVelocity(other.velocityX(), other.velocityY())
                .setDiffusion(other.diffusionXX(), other.diffusionXY(), other.diffusionYY())
                .setReaction(other.reaction())
                .setTimeStep(other.timeStep());
    }

    /** Sets its number in the mesh. */
    public MutableCell setIndex(int cell) {
        index = cell;
        return this;
    }

    /** Sets the velocity. */
    public MutableCell setVelocity(double first, double second) {
        velocityX = first;
        velocityY = second;
        double squared = first * first + second * second;
        // hypot is many times slower, and needed only where the squares leave the range of doubles.
        speed = squared > 1e-280 && squared < 1e280 ? Math.sqrt(squared) : Math.hypot(first, second);
        size = Double.NaN;
        return this;
    }

    /** Sets an isotropic diffusion. */
    public MutableCell setDiffusion(double diffusion) {
        return setDiffusion(diffusion, 0, diffusion);
    }

    /** Sets a symmetric diffusion tensor. */
    public MutableCell setDiffusion(double entryXX, double entryXY, double entryYY) {
        // Adding zero turns -0.0, which would make the Péclet number minus infinity, into 0.0.
        xx = entryXX + 0.0;
        xy = entryXY;
        yy = entryYY + 0.0;
        return this;
    }

    /** Sets the reaction rate. */
    public MutableCell setReaction(double rate) {
        reaction = rate;
        return this;
    }

    /** Sets the time step. */
    public MutableCell setTimeStep(double step) {
        timeStep = step;
        return this;
    }

    /** Chooses the measure behind {@link #size()}. */
    public MutableCell setSize(Size sizeMeasure) {
        measure = sizeMeasure;
        size = Double.NaN;
        return this;
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public int cornerCount() {
        return cornerCount;
    }

    @Override
    public double x(int corner) {
        return x[corner];
    }

    @Override
    public double y(int corner) {
        return y[corner];
    }

    /** Half the cross product of the diagonals; a triangle repeats its first corner. */
    @Override
    public double area() {
        return 0.5 * Math.abs((x[2] - x[0]) * (y[3] - y[1]) - (y[2] - y[0]) * (x[3] - x[1]));
    }

    @Override
    public double velocityX() {
        return velocityX;
    }

    @Override
    public double velocityY() {
        return velocityY;
    }

    @Override
    public double speed() {
        return speed;
    }

    @Override
    public double diffusion() {
        if (xx == yy && xy == 0) {
            return xx;
        }
        if (speed == 0) {
            return (xx + yy) / 2;
        }
        double cosine = velocityX / speed;
        double sine = velocityY / speed;
        return Math.max(0, xx * cosine * cosine + 2 * xy * cosine * sine + yy * sine * sine);
    }

    @Override
    public double diffusionXX() {
        return xx;
    }

    @Override
    public double diffusionXY() {
        return xy;
    }

    @Override
    public double diffusionYY() {
        return yy;
    }

    @Override
    public double reaction() {
        return reaction;
    }

    @Override
    public double timeStep() {
        return timeStep;
    }

    @Override
    public double size() {
        if (Double.isNaN(size)) {
            size = measure.of(this);
        }
        return size;
    }
}
