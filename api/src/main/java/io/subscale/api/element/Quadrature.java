package io.subscale.api.element;

import io.subscale.api.mesh.CellShape;

/** An immutable quadrature rule on a reference cell. The weights sum to the cell's area, 1/2 or 1. */
public final class Quadrature {
    private final double[] xi;
    private final double[] eta;
    private final double[] weights;

    /** A rule from its points and weights, three arrays of one length. */
    public Quadrature(double[] xi, double[] eta, double[] weights) {
        if (xi.length != weights.length || eta.length != weights.length) {
            throw new IllegalArgumentException("a quadrature rule needs one xi, eta and weight for each point");
        }
        this.xi = xi.clone();
        this.eta = eta.clone();
        this.weights = weights.clone();
    }

    /**
     * A rule with positive weights and inner points that is exact up to a degree: the total degree on a triangle, the
     * degree in each variable on a quadrilateral.
     */
    public static Quadrature of(CellShape shape, int degree) {
        if (shape == CellShape.QUADRILATERAL) {
            return product(line(degree), line(degree), false);
        }
        if (degree <= 2) {
            return symmetric(new double[] {1.0 / 6}, new double[] {1.0 / 6});
        }
        if (degree <= 4) {
            // The six-point rule of Strang and Fix, in closed form.
            double root = Math.sqrt(10);
            double offset = Math.sqrt(38 - 44 * Math.sqrt(0.4));
            double spread = Math.sqrt(213125 - 53320 * root);
            return symmetric(
                    new double[] {(8 - root + offset) / 18, (8 - root - offset) / 18},
                    new double[] {(620 + spread) / 7440, (620 - spread) / 7440});
        }
        // The square collapsed onto the triangle; its Jacobian costs one degree.
        return product(line(degree), line(degree + 1), true);
    }

    /** The Gauss-Legendre rule on the side from (0, 0) to (1, 0) that is exact up to a degree. */
    public static Quadrature line(int degree) {
        int n = degree / 2 + 1;
        double[] points = new double[n];
        double[] weights = new double[n];
        for (int i = 0; i < n; i++) {
            double z = -Math.cos(Math.PI * (i + 0.75) / (n + 0.5));
            double slope = 1;
            // From this guess Newton's method reaches the root of the Legendre polynomial in under six steps.
            for (int step = 0; step < 8; step++) {
                double previous = 1;
                double legendre = z;
                for (int k = 2; k <= n; k++) {
                    double next = ((2 * k - 1) * z * legendre - (k - 1) * previous) / k;
                    previous = legendre;
                    legendre = next;
                }
                slope = n * (z * legendre - previous) / (z * z - 1);
                z -= legendre / slope;
            }
            points[i] = (1 + z) / 2;
            weights[i] = 1 / ((1 - z * z) * slope * slope);
        }
        return new Quadrature(points, new double[n], weights);
    }

    /** Orbits of three points, each with two barycentric coordinates equal to a given one. */
    private static Quadrature symmetric(double[] coordinates, double[] orbitWeights) {
        int n = 3 * coordinates.length;
        Quadrature rule = new Quadrature(new double[n], new double[n], new double[n]);
        for (int q = 0; q < n; q++) {
            double a = coordinates[q / 3];
            rule.xi[q] = q % 3 == 1 ? 1 - 2 * a : a;
            rule.eta[q] = q % 3 == 2 ? 1 - 2 * a : a;
            rule.weights[q] = orbitWeights[q / 3];
        }
        return rule;
    }

    private static Quadrature product(Quadrature across, Quadrature up, boolean collapsed) {
        int n = across.size() * up.size();
        Quadrature rule = new Quadrature(new double[n], new double[n], new double[n]);
        for (int q = 0; q < n; q++) {
            int i = q % across.size();
            int j = q / across.size();
            double width = collapsed ? 1 - up.xi[j] : 1;
            rule.xi[q] = across.xi[i] * width;
            rule.eta[q] = up.xi[j];
            rule.weights[q] = across.weights[i] * up.weights[j] * width;
        }
        return rule;
    }

    /** The number of points. */
    public int size() {
        return weights.length;
    }

    /** The first reference coordinate of a point. */
    public double xi(int point) {
        return xi[point];
    }

    /** The second reference coordinate of a point. */
    public double eta(int point) {
        return eta[point];
    }

    /** The weight of a point. */
    public double weight(int point) {
        return weights[point];
    }
}
