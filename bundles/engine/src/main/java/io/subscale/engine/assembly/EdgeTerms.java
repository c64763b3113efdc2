package io.subscale.engine.assembly;

import io.subscale.api.solver.SparsePattern;

/**
 * The boundary at one time. Flux, transfer and inflow conditions all say that the inward diffusive flux is
 * {@code gain - loss u}, and are assembled as one.
 */
public final class EdgeTerms {
    /** Collects an integral, node by node. */
    @FunctionalInterface
    public interface NodalSum {
        void add(int node, double part);
    }

    private final EdgePoints points;
    private final int sideSize;
    private final double[] outflow;
    private final double[] conormalX;
    private final double[] conormalY;
    private final double[] gain;
    private final double[] loss;

    EdgeTerms(EdgePoints points, int sideSize, Equation equation, WallData data, double time) {
        this.points = points;
        this.sideSize = sideSize;
        outflow = new double[points.count()];
        conormalX = new double[points.count()];
        conormalY = new double[points.count()];
        gain = new double[points.count()];
        loss = new double[points.count()];
        Samples samples = new Samples(equation, Coefficient.BLOCK);
        for (int first = 0; first < points.count(); first += Coefficient.BLOCK) {
            sample(samples, first, Math.min(Coefficient.BLOCK, points.count() - first), time);
        }
        data.fillFluxes(points, outflow, time, gain, loss);
    }

    private void sample(Samples samples, int first, int count, double time) {
        System.arraycopy(points.x, first, samples.points.x(), 0, count);
        System.arraycopy(points.y, first, samples.points.y(), 0, count);
        System.arraycopy(points.cells, first, samples.points.cells(), 0, count);
        samples.points.use(count, time);
        samples.evaluateVelocity();
        samples.evaluateDiffusion();
        for (int i = 0; i < count; i++) {
            outflow[first + i] = points.outward(first + i, samples.velocityX[i], samples.velocityY[i]);
            conormalX[first + i] = points.outward(first + i, samples.xx[i], samples.xy[i]);
            conormalY[first + i] = points.outward(first + i, samples.xy[i], samples.yy[i]);
        }
    }

    void addToMatrix(SparsePattern pattern, double[] matrix) {
        for (int point = 0; point < loss.length; point++) {
            int edge = point / points.perEdge;
            for (int i = 0; i < sideSize && loss[point] != 0; i++) {
                double weighted = points.weight(point) * loss[point] * points.shape(point, i);
                for (int j = 0; j < sideSize; j++) {
                    matrix[pattern.find(points.node(edge, i), points.node(edge, j))] +=
                            weighted * points.shape(point, j);
                }
            }
        }
    }

    void addToLoad(double[] load) {
        integrate(gain, (node, part) -> load[node] += part);
    }

    /** Adds the integral of {@code a.n} against each node's shape function. */
    public void addOutflow(NodalSum nodal) {
        integrate(outflow, nodal);
    }

    /** Adds the integral of the loss against each node's shape function. */
    public void addLoss(NodalSum nodal) {
        integrate(loss, nodal);
    }

    private void integrate(double[] density, NodalSum nodal) {
        for (int point = 0; point < density.length; point++) {
            for (int i = 0; i < sideSize && density[point] != 0; i++) {
                nodal.add(
                        points.node(point / points.perEdge, i),
                        points.weight(point) * density[point] * points.shape(point, i));
            }
        }
    }

    Span span() {
        return Span.drivenBy(gain, loss, gain.length);
    }

    public EdgePoints points() {
        return points;
    }

    /** The outward velocity {@code a.n} at a point. */
    public double outflow(int point) {
        return outflow[point];
    }

    /** The volume that leaves through an edge in unit time. */
    public double discharge(int edge) {
        double sum = 0;
        for (int point = edge * points.perEdge; point < (edge + 1) * points.perEdge; point++) {
            sum += points.weight(point) * outflow[point];
        }
        return sum;
    }

    /** The inward diffusive flux that the condition at a point prescribes where the solution is {@code u}. */
    public double prescribedFlux(int point, double u) {
        return gain[point] - loss[point] * u;
    }

    /** The inward diffusive flux {@code n.K grad(u)} from the gradient of a solution. */
    public double gradientFlux(int point, double[] u) {
        return points.derivative(point, u, conormalX[point], conormalY[point]);
    }
}
