package io.subscale.api.problem;

/**
 * A block of points at one time, on which fields are evaluated. The caller fills the arrays, sets the count and uses the
 * block again; a field only reads it. A block belongs to one thread.
 */
public final class Points {
    private final double[] x;
    private final double[] y;
    private final int[] cells;
    private int count;
    private double time;

    /** An empty block with room for so many points. */
    public Points(int capacity) {
        x = new double[capacity];
        y = new double[capacity];
        cells = new int[capacity];
    }

    /** The abscissas; the array itself, not a copy. */
    public double[] x() {
        return x;
    }

    /** The ordinates; the array itself. */
    public double[] y() {
        return y;
    }

    /** For each point a cell that holds it, in the mesh given to {@link Field#on}; the array itself. */
    public int[] cells() {
        return cells;
    }

    /** How many leading entries of the arrays are in use. */
    public int count() {
        return count;
    }

    /** The time; 0 in a steady problem. */
    public double time() {
        return time;
    }

    /** Sets how many points are in use, and the time. */
    public void use(int pointCount, double atTime) {
        count = pointCount;
        time = atTime;
    }
}
