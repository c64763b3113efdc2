package io.subscale.report;

/** The points of one line of a chart. */
final class Curve {
    final String label;
    final double[] x;
    final double[] y;
    final boolean reference;

    Curve(String label, double[] x, double[] y, boolean reference) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(
                    label + " has " + x.length + " abscissas and " + y.length + " ordinates");
        }
        this.label = label;
        this.x = x.clone();
        this.y = y.clone();
        this.reference = reference;
    }
}
